# Tangled from noweb/plots/style.nw, noweb/plots/method.nw: edit there.
# The field of one source over the staircase.
eval page(6.4, 2.6)
eval panel(0.45, 0.5, 5.1, 1.9975); eval bar(5.63, 0.5, 1.9975)
@space; set xtics 2; set cblabel re_u offset -0.5,0; eval signed(0.5); set cbtics 0.25
set label at -0.2,0.1 point pt 7 ps 0.7 front
plot [-6:6] [-0.7:4] 'build/grids/point-source.dat' using 2:3:4 with image, \
  'data/outline.dat' @stone, '' @edge
