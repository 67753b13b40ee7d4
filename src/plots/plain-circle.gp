# Tangled from noweb/plots/method.nw: edit there.
# The field of plain-circle, and its error.
eval page(6.4, 2.35)
grid = 'build/grids/plain-circle-grid.dat'
set object 1 circle at 0,0 size 1 fc rgb '#C8C8C8' fs solid border lc 'black' front
set xtics 4; set ytics 4; set xrange [-4:4]; set yrange [-4:4]; set cbtics offset 0,0.5
below(x) = sprintf('set colorbox horizontal user origin %f,0.11 size 0.24,0.03', x / W)
eval panel(0.35, 0.6, 1.5, 1.5); eval below(0.33); eval signed(0.2); set cbtics 0.2
set title re_u offset 0,-0.8
plot grid using 1:2:3 with image
eval panel(2.25, 0.6, 1.5, 1.5); eval below(2.23); @sequential; set cbrange [-6.5:-2]
set title 'error'; set cbtics -6, 2 format '10^{%.0f}' offset 0,0.3
set xtics 0.5; set ytics 0.5
plot [-1.3:-0.3] [0:1] 'build/grids/plain-circle-near.dat' \
  using 1:2:(log10($3 + 1e-16)) with image, \
  '+' every ::0::63 using (cos($0 * pi / 32)):(sin($0 * pi / 32)) @dot ps 0.5
unset object; unset title
eval panel(4.5, 0.6, 1.75, 1.5)
set logscale xy; set format y '10^{%T}'; set xtics 8, 8; set ytics 1e-10, 1e4
unset mxtics; unset mytics; set xlabel 'nodes {/:Italic N}' offset 0,0.3; set key samplen 1
plot [6:1400] [1e-10:1e-1] 'data/plain-circle.dat' with linespoints lt 1, \
  3 / x**3 lc 'black' lw 1 dt 2 title '{/:Italic N}^{ −3}'
