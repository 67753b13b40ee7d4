# Tangled from noweb/plots/footstep.nw: edit there.
# The film of a footstep, in the plane through the foot.
set terminal gif animate optimize delay 10 size 880,230 medium
snapshots = 'build/grids/film.npy'
frame(n) = sprintf("plot [-2:42] [-1:6.5] snapshots binary skip=%d array=(353,57) " \
  . "format='%%float64' origin=(-2,-0.5) dx=0.125 dy=0.125 " \
  . "using (abs($1) < 1e9 ? $1 * %d : 0) with image, " \
  . "-abs(x - floor(x + 0.5)) @stone", 128 + n * 353 * 57 * 8, n + 4)
set samples 177
eval signed(0.12)
unset colorbox
set palette maxcolors 31
set margins at screen 0.05, at screen 0.99, at screen 0.2, at screen 0.815
set xtics 10; set ytics 3
set xlabel 'periods along the slope' offset 0,0.3; set ylabel 'height' offset 1,0
do for [n = 0:76] {
  set label 1 sprintf('El Castillo: %4.1f ms after a footstep', \
    (n + 4) * 0.263 * sqrt(2) / 0.343) at screen 0.05,0.91
  eval frame(n)
}
