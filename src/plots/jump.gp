# Tangled from noweb/plots/method.nw: edit there.
# The angle that a piece of wall subtends, and the crease in the layer.
eval page(6.4, 1.9)
unset border; unset tics; set samples 81
eval panel(0.1, 0.1, 3.2, 1.7)
set object rect from -1.6,-0.5 to 1.6,0 fc rgb '#C8C8C8' fs solid noborder behind
set arrow from -1.6,0 to 1.6,0 nohead lw 1.5
set arrow from -1,0 to 1,0 nohead lt 2 lw 5 front
set for [s = -1:1:2] arrow from 0,0.8 to s,0 nohead dt 2
set arrow from 0,0.8 to 0,0 nohead lt 1 lw 1
set label '{/:Italic x}' at 0,0.8 point pt 7 ps 0.7 offset 0.4,0.5
set label '{/:Italic h}' at 0.06,0.22; set label 'θ' at -0.22,0.42
set label '−{/:Italic a}' at -1,-0.17 center; set label '{/:Italic a}' at 1,-0.17 center
set label 'density σ' at 0,-0.17 center; set label 'air' at -1.5,0.9
plot [-1.6:1.6] [-0.5:1.2] sample [t = -0.896:0.896] '+' \
  using (0.25 * sin(t)):(0.8 - 0.25 * cos(t)) @edge
unset arrow; unset label; unset object
eval panel(3.7, 0.1, 2.6, 1.7)
set object rect from -1,0 to 0,1.4 fc rgb '#C8C8C8' fs solid noborder behind
set arrow from -1,0.2 to 1,0.2 filled size 0.08,18 fixed
set label 'height {/:Italic h}' at 0.95,0.08 right
set label 'slope +σ/2' at -0.95,1.15; set label 'slope −σ/2' at 0.95,1.15 right
set label 'field of the piece' at 0.06,0.4
plot [-1:1] [0:1.4] 1.2 - 0.8 * abs(x) + 0.22 * x**2 lt 1 lw 3
