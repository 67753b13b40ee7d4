# Tangled from noweb/plots/staircases.nw: edit there.
# The error of the field against the tolerance asked, on four profiles.
eval page(4.8, 3.3)
eval panel(0.85, 0.55, 3.8, 2.65)
set logscale xy; set format '10^{%T}'; set xtics 1e-11, 100; set ytics 1e-15, 1e3
unset mxtics; unset mytics
set xlabel 'tolerance asked'; set ylabel 'error'
set key top left spacing 1.1
array name[4] = ['paper, near the cutoff', 'house, 3.3 kHz', 'nosing', 'groove']
plot [3e-12:3e-3] [1e-15:1e-1] x lc 'black' dt 2 lw 1.5 title 'error = tolerance', \
  for [i = 1:4] 'data/accuracy.dat' using 2:(only(1, i, $3)) with linespoints lt i \
    title name[i]
