# Tangled from noweb/plots/staircases.nw: edit there.
# The dispersion and the cutoff of stairs of several rises and runs.
eval page(6.4, 3)
eval panel(0.7, 0.55, 2.4, 2.35)
set xlabel 'κ (rad/m)'; set ylabel 'pitch (Hz)'; set ytics 100
set key top left title 'rise (m)' spacing 1.1
rises = '0.07 0.14 0.21 0.28'
plot [0:11.5] [0:620] 343 * x / (2 * pi) lc 'grey50' dt 2 lw 1, \
  for [i = 1:4] 'data/staircases.dat' \
  using 2:(only(1, word(rises, i), $3)) with linespoints lt i lw 1.5 pi -7 \
    title word(rises, i)
eval panel(3.85, 0.55, 2.4, 2.35)
set xlabel 'run (m)'; set ylabel 'cutoff (Hz)'; set xtics 0.05; set key top right
rises = '0.10 0.14 0.18 0.22 0.26'
plot [0.21:0.41] [280:700] for [i = 1:5] 'data/staircases-cutoff.dat' \
  using 2:(only(1, word(rises, i), $3)) with linespoints lt i lw 1.5 title word(rises, i)
