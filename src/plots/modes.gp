# Tangled from noweb/plots/style.nw, noweb/plots/staircases.nw: edit there.
# The real parts of two trapped modes of the paper's staircase.
eval page(6.4, 2.6)
@space; set cblabel 'Re ϕ' offset -0.5,0; eval signed(1); set cbtics 0.5; n = 251 * 176
do for [i = 0:1] {
  eval panel(0.45 + 2.65 * i, 0.5, 2.5, 1.8); eval bar(5.68, 0.5, 1.8)
  set title 'κ = ' . word('π 1.54', i + 1) offset 0,-0.7
  if (i) { unset ylabel; set format y '' }
  plot [-2.5:2.5] [-0.6:3] 'build/grids/modes.dat' every ::n*i::n*(i+1)-1 using 3:4:5 \
    with image, \
    'data/outline.dat' @stone, '' @edge
}
