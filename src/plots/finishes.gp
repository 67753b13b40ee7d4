# Tangled from noweb/plots/surfaces.nw: edit there.
# A step that is simplified, smoothed and rounded.
eval page(6.4, 1.9)
array name[3] = ['simplified', 'smoothed', 'rounded']
unset border; unset tics
part(i, kind) = $1 == i && $2 == kind ? $4 : NaN
do for [i = 0:2] {
  eval panel(0.1 + 2.1 * i, 0.05, 2, 1.5)
  set title name[i + 1] offset 0,-0.7
  plot [-0.06:0.34] [-0.22:0.08] 'build/grids/finishes.dat' using 3:(part(i, 1)) @stone, \
    '' using 3:(part(i, 1)) @edge, '' using 3:(part(i, 0)) with points pt 7 ps 0.5 lt 2
}
