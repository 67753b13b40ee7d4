# Tangled from noweb/plots/style.nw, noweb/plots/staircases.nw: edit there.
# The field of one source at a frequency that the steps do not guide.
eval page(6.4, 2.55)
eval panel(0.45, 0.5, 5.1, 1.967); eval bar(5.63, 0.5, 1.967)
@space; set cblabel re_u offset -0.5,0; eval signed(0.2); set cbtics 0.1
set label at -0.2,0.1 point pt 7 ps 0.7 front
plot [-3.5:3.5] [-0.7:2] 'build/grids/above-cutoff.dat' using 2:3:4 with image, \
  'data/outline.dat' @stone, '' @edge
