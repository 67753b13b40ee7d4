# Tangled from noweb/plots/method.nw: edit there.
# The dispersion relation, group velocity and chirp, from plain-dispersion.
eval page(6.4, 2.3)
table = 'data/plain-dispersion.dat'
set style data linespoints
eval panel(0.45, 0.5, 1.5, 1.7)
@zone; set xlabel 'κ' offset 0,0.4; set ylabel 'ω' offset 0.5,0 norotate; set ytics 1
plot [0:pi] [0:pi] x @edge, table using 1:2 lt 1
eval panel(2.6, 0.5, 1.5, 1.7)
set ylabel '{/:Italic v}' offset 1,0; set ytics 0.5
plot [0:pi] [0:1.05] table using 1:3 lt 1
eval panel(4.85, 0.5, 1.4, 1.7)
period = 0.263 * sqrt(2); c = 343; steps = 91
set xlabel 'time (s)'; set xtics 0.2; set ylabel 'pitch (Hz)' rotate by 90; set ytics 100
plot [0:0.6] [0:400] table \
  using ($3 > 0.01 ? steps * period / (c * $3) : NaN):(c * $2 / (2 * pi * period)) lt 2
