# Tangled from noweb/plots/staircases.nw: edit there.
# The efficiency of each Rayleigh order of a plane wave, against frequency.
eval page(6, 2.8)
eval panel(0.65, 0.5, 4.2, 2.2)
set xlabel 'ω' offset 0,0.4; set ylabel 'efficiency'; set ytics 0.25
set key at screen 0.99, screen 0.95 spacing 1.2
do for [n in '-2 -1 1'] {
  wood = 2 * pi * abs(n + 0) / (1 - sgn(n + 0) * cos(1.1))
  set arrow from wood,0 to wood,1.05 nohead dt 3
}
array order[4] = [0, -1, -2, 1]
set datafile missing NaN
plot [1:12] [0:1.05] for [i = 1:4] 'data/grating.dat' using 1:(only(3, order[i], $6)) \
  with linespoints lt i pi -25 title 'order ' . order[i]
