# Tangled from noweb/plots/staircases.nw: edit there.
# The size of the field of one source, and of two that launch a wave one way.
eval page(6.4, 3.1)
@space; set xtics 2; @sequential; set cbrange [0:0.8]; set cbtics 0.2
set cblabel '|{/:Italic u}|' offset -0.3,0; eval bar(5.73, 0.5, 2.35)
array table[2] = ['build/grids/two-way.dat', 'build/grids/one-way.dat']
do for [i = 2:1:-1] {
  eval panel(0.45, 0.5 + 1.337 * (2 - i), 5.2, 1.013)
  set title i == 1 ? 'one source' : 'two phased sources' offset 0,-0.8
  if (i == 1) { unset xlabel; set format x '' }
  plot [-9:10] [-0.7:3] table[i] using 2:3:(abs($4 + {0, 1} * $5)) with image, \
    'data/outline-lopsided.dat' @stone, '' @edge, \
    for [m = 1:i] '+' every ::0::0 using (m - 0.7):(0.1) with points lt 2 pt 7
}
