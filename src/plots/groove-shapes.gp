# Tangled from noweb/plots/surfaces.nw: edit there.
# A deep groove, and a pair of unequal ones.
eval page(6.4, 1.75)
set xtics 1; set ytics 1
eval panel(0.4, 0.3, 2.7, 1.32)
plot [-2.25:2.25] [-1.8:0.4] 'build/grids/outline-groove.dat' @stone, '' @edge
eval panel(3.6, 0.3, 2.7, 1.32); set xrange [-1.375:1.625]; set yrange [-1.2:0.267]
plot 'build/grids/outline-pair.dat' @stone, '' @edge
