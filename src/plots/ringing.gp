# Tangled from noweb/plots/surfaces.nw: edit there.
# How long the trapped mode rings on lined stairs, and what it loses on each step.
eval page(6.4, 2.7)
array name[4] = ['stone', 'wood', 'carpet', 'padding']
set xlabel 'pitch (Hz)' offset 0,0.4; set xtics 50; set logscale y; set xrange [200:450]
eval panel(0.75, 0.5, 2.4, 2.05)
set ylabel 'ring (s)' offset 1,0; unset key
plot [][0.01:10] for [i = 1:4] 'data/ringing.dat' using 3:(only(1, i, $4)) \
  with linespoints lt i
eval panel(3.9, 0.5, 2.3, 2.05)
set ylabel 'loss (dB a step)' offset 1,0; set key top left
plot [][0.01:30] for [i = 1:4] 'data/ringing.dat' using 3:(only(1, i, $2 < 9 ? $5 : NaN)) \
  with linespoints lt i title name[i]
