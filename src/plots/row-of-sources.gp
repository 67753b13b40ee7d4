# Tangled from noweb/plots/style.nw, noweb/plots/periodic.nw: edit there.
# A row of sources over the staircase, at two Bloch wavenumbers.
eval page(6.4, 1.95)
@space; n = 251 * 126
do for [i = 0:1] {
  eval panel(0.45 + 3.1 * i, 0.5, 2.2, 1.144); eval bar(2.72 + 3.1 * i, 0.5, 1.144)
  eval signed(i ? 4 : 0.8); set cbtics i ? 2 : 0.4
  set title re_u . ', κ = ' . word('1.2 2.8', i + 1) offset 0,-0.7
  plot [-2.5:2.5] [-0.6:2] 'build/grids/row-of-sources.dat' every ::n*i::n*(i+1)-1 \
    using 3:4:5 with image, \
    'data/outline.dat' @stone, '' @edge, for [m = -2:2] '+' every ::0::0 \
      using (m - 0.2):(0.1) @dot ps 0.7
}
