# Tangled from noweb/plots/footstep.nw: edit there.
# Four frames of the film.
eval page(6.4, 4.9)
snapshots = 'build/grids/film.npy'
frame(n) = sprintf("plot [-2:42] [-1:6.5] snapshots binary skip=%d array=(353,57) " \
  . "format='%%float64' origin=(-2,-0.5) dx=0.125 dy=0.125 " \
  . "using (abs($1) < 1e9 ? $1 * %d : 0) with image, " \
  . "-abs(x - floor(x + 0.5)) @stone", 128 + n * 353 * 57 * 8, n + 4)
set samples 177
eval signed(0.12)
unset colorbox
set ytics 5; set xtics 10
do for [i = 0:3] {
  eval panel(0.4, 3.8 - 1.1 * i, 5.9, 1.0)
  set format x i == 3 ? '%g' : ''
  set xlabel i == 3 ? 'steps from the foot' : '' offset 0,0.4
  set label 1 sprintf('%.0f ms', (12 + 16 * i) * 0.263 * sqrt(2) / 0.343) \
    at graph 0.99,0.85 right front
  eval frame(8 + 16 * i)
}
