# Tangled from noweb/plots/method.nw: edit there.
# The paper's graded mesh: one period, and then its nodes toward a nose.
eval page(6.4, 3.9)
to_corner(x) = 16 * abs(x - floor(2 * x + 0.5) / 2.)   # in coarse panels
level(r) = r > 1 ? floor(r) : r < 2.**-10 ? -11 : floor(log(r) / log(2))
shade(x) = 1 + (level(to_corner(x)) + (to_corner(x) > 1) + floor(4 * x) + 99) % 2
unset border; unset tics; set samples 2001
eval panel(1.75, 2.2, 2.9, 1.653)
set label 'nose' at -0.04,0.01 right; set label 'trough' at -0.55,-0.49 right
set label 'air' at -0.5,-0.2 center; set label 'stone' at 0,-0.3 center
set object circle at 0.031,-0.031 size 0.052 fs empty border lc 'black' front
set label 'shown below' at 0.1,-0.01
plot [-0.75:0.25] [-0.52:0.05] '+' using 1:(-abs($1 - floor($1 + 0.5))):(shade($1)) \
  with lines lw 5 lc variable
unset label; unset object
do for [row = 0:3] {
  eval panel(0.7, 1.55 - 0.5 * row, 5.25, 0.5)
  length = 1. / 16 / 8**row; inner = row < 3 ? 0.125 : 0
  set label 1 sprintf('× %d', 8**row) at -0.02,0.75 right
  set label 2 at 0,0.75 point pt 7 ps 0.5
  set arrow 1 from 0,0.75 to 1,0.75 nohead lc 'grey50'
  set arrow 2 from inner,0.72 to row < 3,row < 3 ? 0.03 : 0.72 nohead dt 2
  set arrow 3 from 0,0.72 to 0,row < 3 ? 0.03 : 0.72 nohead dt 2
  plot [0:1] [0:1] 'data/mesh.dat' using ($1 > 0 ? $1 / length : NaN) \
    :(0.55):(0):(0.4):(shade($1)) with vectors nohead lw 1 lc variable
}
