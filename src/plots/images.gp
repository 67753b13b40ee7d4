# Tangled from noweb/plots/method.nw: edit there.
# The row of images, and where each form of its sum is used.
eval page(5.6, 2.6)
eval panel(0.1, 0.1, 5.4, 2.4)
unset border; unset tics
set object circle at 0,0 size 2 fc rgb '#E3F0F8' fs solid border lt 1 behind
set object rect from -0.5,-0.6 to 0.5,0.6 fc rgb '#FBE8D9' fs solid border lt 2 back
do for [m = -4:4] {
  set label (m ? sprintf('α^{%d}', m) : '1') at m,-0.33 center front
  set label at m,0 point pt (abs(m) < 2 ? 7 : 6) ps 1 front
}
set label 'local expansion' at 0,1.2 center tc rgb colour[1]
set for [s = -1:1:2] label 'far images' at 3.3*s,0.45 center
plot [-4.725:4.725] [-2.1:2.1] NaN
