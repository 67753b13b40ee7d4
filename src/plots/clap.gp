# Tangled from noweb/plots/flights.nw: edit there.
# The echo of a clap, with the pitch that the spacing of the steps predicts.
eval page(6.4, 4.4)
set xrange [0.04:0.28]; set xtics 0.04
eval panel(0.8, 3.3, 4.8, 1.0)
set format x ''; set ytics 2; set ylabel 'pressure' offset 0,0
set label 1 '× 20' at 0.175,1.9
plot [] [-2:2.8] 'data/clap.dat' using 1:($1 < 0.17 ? $2 : NaN) with lines lt 1 lw 1, \
  '' using 1:($1 < 0.17 ? NaN : 20 * $2) with lines lt 6 lw 1
set label 1 'raindrop' at 0.279,450 right front
eval panel(0.8, 0.55, 4.8, 2.6)
eval bar(5.7, 0.55, 2.6)
stats [*:*] 'build/grids/clap.dat' using 3 nooutput
@sequential; set cbrange [-70:0]; set cbtics 20; set cblabel 'level (dB)' offset 0,0
set format x '%g'; set xlabel 'time (s)' offset 0,0.4
set ytics 500; set ylabel 'pitch (Hz)' offset 0.8,0
plot [] [0:2000] \
  'build/grids/clap.dat' using 1:2:(20 * log10($3 / STATS_max + 1e-9)) with image, \
  for [m = 1:3] 'data/echo.dat' using 2:(m * $3) with lines lt 2 lw 1.5 dt m == 1 ? 1 : 2
