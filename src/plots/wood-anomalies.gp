# Tangled from noweb/plots/method.nw: edit there.
# Where the Wood anomalies lie, and how many orders propagate.
eval page(4.4, 3.1)
eval panel(0.55, 0.5, 3.7, 2.5)
set xlabel 'κ' offset 0,0.4; set ylabel 'ω' offset 0.5,0 norotate
set xtics ('−3π' -3*pi, '−2π' -2*pi, '−π' -pi, '0' 0, 'π' pi, '2π' 2*pi, '3π' 3*pi)
set ytics ('0' 0, 'π' pi, '2π' 2*pi, '3π' 3*pi, '4π' 4*pi)
set object rect from -pi,0 to pi,4*pi fc rgb '#FBE0CF' fs solid noborder behind
set label 'light line' at pi/2,pi/2 center rotate by 45 offset -0.7,0.35 font ',8'
set for [n = 1:3:2] label ''.n at 0,n*pi center
set for [s = -1:1:2] label '2' at s*pi/2*1.4,2*pi center
set for [s = -1:1:2] label '0' at s*pi/2*1.4,pi/4 center
set samples 601
plot [-3*pi:3*pi] [0:4*pi] for [n = -4:4] abs(x + 2*pi*n) lc 'black' lw 1.5
