# Tangled from noweb/plots/method.nw: edit there.
# A graded mesh, with the Bernstein ellipses of its panels.
eval page(5.6, 2.5)
eval panel(0.1, 0.1, 5.4, 2.3)
unset border; unset tics
array node[4] = [0.183, 0.526, 0.797, 0.960]
along(j) = (1 + (j < 4 ? node[j + 1] : -node[j - 3])) / 2
outer(k) = 4.0**-k; inner(k) = k < 3 ? outer(k + 1) : 0
set object rect from 0,-1 to 1,0 fc rgb '#C8C8C8' fs solid noborder behind
set for [k = 0:3] arrow from inner(k),0 to outer(k),0 nohead lt 1 + k % 2 lw 2
set for [k = 0:2] object ellipse center 0.625 * outer(k),0 \
  size 1.25 * outer(k),outer(k) fs empty border lt 1 + k % 2 dt 2 front
set label 'corner' at -0.015,0 right
set label '{/:Italic t} = 1' at 1,0.04 center; set label '1/4' at 0.25,0.04 center
plot [-0.15:1.27] [-0.09:0.515] for [k = 0:3] '+' every ::0::7 \
  using (inner(k) + (outer(k) - inner(k)) * along(int($0))):(0) \
  with points lt 1 + k % 2 pt 7 ps 0.6 * 0.7**k
