# Tangled from noweb/plots/space.nw: edit there.
# The path of the transform along the noses, in the plane of q.
eval page(5.8, 1.7)
eval panel(0.65, 0.5, 5, 1.1)
array re[7] = [0, 0.5, 2, 3.5, 4, 6, 12]
array im[7] = [0, -0.5, -0.5, -0.5, 0, 0, 0]
set xtics ('0' 0, 'ω' 3, '{/:Italic q}_0' 4); set ytics (0); set xzeroaxis lc 'black'
set xlabel 'Re {/:Italic q}' offset 0,1; set ylabel 'Im {/:Italic q}' offset 1,0
set label 'cutoff' at 1.58,0.35 center; set label '{/:Italic k} = 0' at 3.1,0.35 center
plot [-0.3:12.3] [-0.8:0.7] \
  '+' every ::0::6 using (re[int($0) + 1]):(im[int($0) + 1]) with linespoints lt 1, \
  '+' every ::0::1 using (1.58 + 1.42 * $0):(0) lt 2 pt 2 ps 1
