# Tangled from noweb/plots/method.nw: edit there.
# The scanning integrand for complex kappa, with the paper's contour.
eval page(6.4, 3.3)
eval panel(0.6, 0.5, 4.9, 2.34); eval bar(5.58, 0.5, 2.34)
stats 'data/pole.dat' using 1 nooutput; w = STATS_max
stats 'data/pole.dat' using 2 nooutput; pole = STATS_max
@zone; set ytics 0.5; set xlabel 'Re κ' offset 0,0.4; set ylabel 'Im κ' offset 1.5,0
set xrange [-pi:pi]; set yrange [-1.5:1.5]
squash(u) = asinh(3 * u)
set cbtics ('0' 0)
set for [u in '-1000 -100 -10 -1 1 10 100 1000'] cbtics add (u squash(u + 0))
set key at screen 0.48, screen 0.985 center top horizontal maxrows 2 samplen 1.5 width 1
set for [s = -1:1:2] arrow from s*w,0 to s*w,s*1.5 nohead dt 3 lw 2 front
marks = "-sin(x) lc 'black' lw 1.5 title 'contour', " \
  . "keyentry with lines lc 'black' dt 3 lw 2 title 'cut', " \
  . "'+' every ::0::1 using ((2 * $0 - 1) * w):(0) @dot ps 0.9 title 'branch point', " \
  . "'+' every ::0::1 using ((2 * $0 - 1) * pole):(0) " \
  . "with points pt 13 ps 1.2 lt 3 title 'pole'"
eval signed(squash(30)); set cblabel 'Re {/:Italic u}_κ' offset -0.5,0
node(j) = pi * ((2 * j + 1) / 80.0 - 1)
command = "plot 'build/grids/contour.dat' using 1:2:(squash($5)) with image, " . marks \
  . ", '+' every ::0::79 using (node($0)):(-sin(node($0))) @dot ps 0.35 title 'node'"
eval command
