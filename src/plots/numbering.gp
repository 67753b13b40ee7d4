# Tangled from noweb/plots/geometry.nw: edit there.
# How corners and edges are numbered, and a point anchored to its corner.
eval page(6.4, 2.1)
unset border; unset tics
corner_x(k) = (k - 1) / 2.0
corner_y(k) = k % 2 == 0 ? -0.5 : 0
eval panel(0.1, 0.1, 3.6, 1.92)
set xrange [-1.75:1.25]; set yrange [-0.9:0.7]
set for [s = 0:1] arrow from 0.25 - s, -0.9 to 0.25 - s, 0.7 nohead dt 2 front
number(k) = k < 0 ? sprintf('−%d', -k) : sprintf('%d', k)
set for [s = -1:1] label 'cell ' . number(s) at s - 0.25, 0.55 center
set for [k = -2:3] label number(k) at corner_x(k), corner_y(k) center front \
  point pt 7 ps 0.7 offset 0, (k % 2 == 0 ? -0.9 : 0.8)
set for [k = -2:2] label number(k) at corner_x(k) + 0.25, -0.25 center front \
  offset (k % 2 == 0 ? -1.3 : 1.5), 0.5 tc rgb colour[1]
plot 'data/outline.dat' @stone, '' @edge
unset arrow; unset label
eval panel(3.9, 0.1, 2.4, 1.92)
set xrange [-0.5:0.375]; set yrange [-0.4:0.3]
x = -0.32; y = 0.04; foot = (x + y) / 2
set arrow from 0, 0 to x, y head filled size screen 0.016,18 fixed lw 2 \
  lc rgb colour[2] front
set arrow from x, y to foot, foot nohead lw 1 front
set label 'point' at x, y right point pt 7 ps 0.7 offset -1.2, 0 front
set label 'corner' at 0, 0 point pt 7 ps 0.7 offset 0.7, 0.2 front
set label 'offset' at x / 2, 0.075 center tc rgb colour[2]
set label 'gap' at -0.26, -0.08 right
set samples 3
plot sample [t = -0.35:0.35] '+' using (t):(-abs(t)) @stone, \
  [t = -0.35:0.35] '+' using (t):(-abs(t)) @edge
