# Tangled from noweb/plots/surfaces.nw: edit there.
# A cluster of nodes, its proxy circle and its skeleton.
eval page(6.4, 2.5)
eval panel(0.1, 0.05, 6.2, 2.4)
unset border; unset tics
set xrange [-6.2:6.2]; set yrange [-2.4:2.4]
rough(x) = 0.25 * sin(1.1 * x) + 0.12 * sin(5 * x)
x(i) = 0.1 * i
array kept[7] = [-10, -9, -6, 0, 5, 9, 10]
set label 'proxy points' at 1.7,1.8
set label 'cluster' at 0,0.8 center tc rgb colour[2]
set label 'far nodes' at 4.3,0.6 center tc rgb '#707070'
plot sample [i = -60:60:1] '+' using (x(i)):(rough(x(i))) \
  with points pt 7 ps 0.4 lc 'gray', \
  [i = -20:20:1] '+' using (x(i)):(rough(x(i))) with points pt 7 ps 0.4 lt 1, \
  [i = -10:10:1] '+' using (x(i)):(rough(x(i))) with points pt 7 ps 0.4 lt 2, \
  [i = 1:7:1] '+' using (x(kept[int(i)])):(rough(x(kept[int(i)]))) \
  with points pt 7 ps 1 lt 2, \
  [i = 1:28:1] '+' using (2.1 * cos(pi * i / 14)):(2.1 * sin(pi * i / 14)) \
  with points pt 6 ps 0.7 lc 'black'
