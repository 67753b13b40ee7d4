# Tangled from noweb/plots/staircases.nw: edit there.
# The field of one source, as its frequency passes the cutoff.
eval page(6.4, 4.55)
@space; set xtics 2; set ytics 2; eval signed(0.5); set cbtics 0.25
set cblabel re_u offset -0.5,0; eval bar(5.6, 0.5, 3.95)
set label 2 at -0.2,0.1 point pt 7 ps 0.5 front
array frame[3] = [32, 28, 8]
do for [i = 1:3] {
  eval panel(0.5, 1.35 * i - 0.85, 5, 1.25)
  if (i > 1) { unset xlabel; set format x ''; unset colorbox }
  set label 1 sprintf('ω = %.1f', 1.8 + frame[i] / 40.) at graph 0.01,0.87 front
  plot [-8:8] [-0.6:3.4] 'build/grids/cutoff.npy' \
    binary skip=128 + frame[i] * 241 * 61 * 16 array=(241,61) format='%float64%float64' \
    origin=(-8,-0.5) dx=1./15 dy=1./15 using (abs($1) < 1e9 ? $1 : 0) with image, \
    'data/outline.dat' @stone, '' @edge
}
