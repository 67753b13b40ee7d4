# Tangled from noweb/plots/style.nw, noweb/plots/method.nw: edit there.
# The endless staircase, and one period of it.
eval page(6.4, 2.7)
eval panel(0.1, 0.1, 3.125, 2.5)
unset border; unset tics
set style arrow 1 head filled size screen 0.014,18 fixed lc 'black' lw 1.5 front
set style arrow 2 heads filled size screen 0.011,18 fixed lc rgb colour[1] lw 1.2 front
q = sqrt(0.5)
set arrow from -0.9,0.45 rto 0.6,0.6 as 1; set label x1 at -0.2,1.12 center
set arrow from -0.9,0.45 rto -0.5,0.5 as 1; set label x2 at -1.45,1.08 center
set arrow from -0.07,0.07 rto q,q as 2; set label '{/:Italic d}' at 0.18,0.55 center
set arrow from 0,-0.12 rto q,0 as 2; set label 'run' at q/2,-0.27 center front
set arrow from q+0.12,0 rto 0,q as 2; set label 'rise' at q+0.2,q/2 front
set label 'air' at -1.5,-0.2; set label 'stone' at 0.7,-1 front
plot [-2:2] [-1.6:1.6] 'data/outline-upright.dat' @stone, '' @edge
unset arrow; unset label
eval panel(3.85, 0.5, 2.4, 2.1)
set border; set tics out nomirror scale 0.5; @space
set xtics ('−3{/:Italic d}/4' -0.75, '0' 0, '{/:Italic d}/4' 0.25)
set ytics ('−{/:Italic d}/2' -0.5, '0' 0, '{/:Italic d}/2' 0.5); set ylabel offset 2.5,0
set for [s = 0:1] arrow from 0.25-s,-0.25 to 0.25-s,0.7 nohead dt 2 front
set arrow from -0.65,-0.35 rto 0.14,0.14 as 1
set label '{/:Italic n}' at -0.48,-0.14 center
set label 'Γ' at -0.29,-0.17 center tc rgb colour[2]
set label '{/:Italic x}_0' at -0.2,0.1 point pt 7 ps 0.7 offset -1.5,0.6
set label 'nose' at -0.08,0.08; set label 'trough' at -0.5,-0.59 center front
plot [-1.05:0.55] [-0.7:0.7] 'data/outline.dat' @stone, '' @edge, \
  [t = -0.75:0.25] '+' using (t):(-abs(t - floor(t + 0.5))) with lines lt 2 lw 4
