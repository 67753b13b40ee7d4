# Tangled from noweb/plots/staircases.nw: edit there.
# The net flux out of one cell, against the levels of a graded mesh.
eval page(5.4, 3.4)
eval panel(0.85, 0.55, 4.35, 2.35)
set logscale y; set format y '10^{%T}'; set ytics 1e-12, 100; unset mytics
set grid ytics lc 'grey70'
set xlabel 'levels of refinement'; set ylabel 'net flux |{/:Italic F}|'
set x2label 'unknowns'; set xtics 4; set x2tics ("" 0); set x2range [-0.5:24.5]
plot [-0.5:24.5] [1e-11:1e-1] 'data/flux-convergence.dat' using 1:3 with linespoints lt 1, \
  '' every 4 using 1:3:x2tic(2) axes x2y1 with points lt 1
