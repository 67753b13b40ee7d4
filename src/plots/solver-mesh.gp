# Tangled from noweb/plots/style.nw, noweb/plots/boundary.nw: edit there.
# The nodes of the solver's mesh, on one period of the paper's staircase.
eval page(5.4, 3.1)
eval panel(0.65, 0.5, 4.55, 2.45)
@space; set xtics 0.25; set ytics 0.25; set key at graph 0.42, graph 0.95
stats 'data/solver-mesh.dat' using 1 nooutput
left = floor(4 * STATS_min + 0.5) / 4.0
set for [s = 0:1] arrow from left+s,graph 0 to left+s,graph 1 nohead dt 2 front
plot [left-0.15:left+1.15] [-0.6:0.1] 'data/outline.dat' @stone, '' @edge, \
  for [k = 1:2] 'data/solver-mesh.dat' using 1:(int($4) % 2 == k % 2 ? $2 : NaN) \
    with points lt 3 - k pt 7 ps 0.5 title word('inner outer', k)
