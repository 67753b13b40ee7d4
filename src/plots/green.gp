# Tangled from noweb/plots/method.nw: edit there.
# The quasiperiodic Green's function, above and below the light line.
eval page(6.4, 2.05)
@space; set xtics -2, 2; set cblabel 'Re Φ_{/:Italic p}' offset -0.5,0
eval signed(0.4); set cbtics 0.4
do for [i = 0:1] {
  eval panel(0.5 + 2.65 * i, 0.5, 2.5, 1.25); eval bar(5.73, 0.5, 1.25)
  set title 'κ = ' . word('1.2 2.8', i + 1) offset 0,-0.7
  if (i) { unset ylabel; set format y '' }
  plot [-3:3] [-1.5:1.5] 'build/grids/green.dat' every ::151*76*i::151*76*(i+1)-1 \
    using 3:4:5 with image, \
    for [m = -3:3] '+' every ::0::0 using (m):(0) @dot ps 0.5
}
