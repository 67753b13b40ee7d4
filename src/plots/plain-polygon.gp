# Tangled from noweb/plots/method.nw: edit there.
# The block of plain-polygon, and the error on two kinds of mesh.
eval page(6.4, 2.5)
eval panel(0.1, 0.6, 2.1, 1.575)
unset border; unset tics
set object polygon from 0,0 to 1,0 to 1,-1 to -1,-1 to -1,1 to 0,1 to 0,0 \
  fc rgb '#C8C8C8' fs solid border lc 'black'
set label 'source' at -2.5,0 center point pt 7 ps 0.7 offset 0,-0.8
set label 'target' at 2,2 right point pt 6 ps 0.7 offset -0.5,0
plot [-3.2:2.4] [-1.8:2.4] NaN
unset object; unset label; set border; set tics out nomirror scale 0.5
eval panel(3.1, 0.5, 3.1, 1.9)
set logscale y; set format y '10^{%T}'; set ytics 1e-12, 100; unset mytics
set grid ytics lc 'grey70'
table = 'data/plain-polygon.dat'
stats table using (best = $4 + {0, 1} * $5, 1) nooutput
set xlabel 'nodes' offset 0,0.4; set ylabel 'error'; set key bottom left; set xtics 400
plot [0:1400] [1e-9:1e-2] for [i = 0:1] table \
  using 3:(($1 > 0) == i ? abs($4 + {0, 1} * $5 - best) : NaN) \
  with linespoints lt 2 - i title word('equal graded', i + 1) . ' panels'
