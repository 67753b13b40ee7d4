# Tangled from noweb/plots/method.nw: edit there.
# The same integrand for a distant target, with the lifted contours.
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
eval signed(squash(1000))
set cblabel 'Re {/:Italic u}_κ {/:Italic e}^{5{/:Italic i}κ}' offset -1.5,0
array px[9] = [-pi + 0.03, -pi + 0.03, w - 0.08, w - 0.08, w, w + 0.08, w + 0.08, \
  pi - 0.03, pi - 0.03]
array py[9] = [0, 1.35, 1.35, -0.05, -0.11, -0.05, 1.35, 1.35, 0]
lifted(s, type, name) = \
  sprintf(", px using (%d * $2):(%d * py[$1]) with lines lt %d lw 3 title '%s', " \
  . "'+' using (%d * pole + 0.11 * cos($1)):(0.11 * sin($1)) with lines lt %d lw 3", s, \
    s, type, name, s, type)
command = "plot 'build/grids/contour-far.dat' using 1:2:(squash($5)) with image, " . marks \
  . lifted(1, 5, 'n → +∞') . lifted(-1, 6, 'n → −∞')
eval command
