# Tangled from noweb/plots/flights.nw: edit there.
# How much of the trapped wave each end of a flight reflects.
eval page(6.4, 2.9)
set ytics 0.2; set key top left
do for [i = 0:1] {
  eval panel(0.7 + 2.9 * i, 0.55, 2.6, 2.2)
  set format y i ? '' : '%g'; set ylabel i ? '' : 'share of power sent back' offset 0.8,0
  set xlabel i ? 'group velocity, over {/:Italic c}' : 'pitch (Hz)' offset 0,0.4
  set xtics i ? 0.2 : 50; set xrange [i ? 1 : 220 : i ? 0 : 380]
  plot [] [0:1] \
    'data/ends.dat' using 1 + i:4 with linespoints lt 2 title i ? '' : 'at the floor', \
    '' using 1 + i:3 with linespoints lt 1 title i ? '' : 'at the landing'
}
