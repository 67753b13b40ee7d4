# Tangled from noweb/plots/boundary.nw: edit there.
# A wave and its reflection from a lined floor, and the share that is absorbed.
eval page(6.4, 2.2)
eval panel(0.1, 0.3, 2.4, 1.6); unset border; unset tics
set style arrow 1 head filled size screen 0.016,18 fixed lt 1 lw 2
set arrow from -1.1,1.1 to 0,0 as 1; set arrow from 0,0 to 1.1,1.1 as 1
set arrow from 0,0 to 0,1.4 nohead dt 2
set label '1' at -0.85,0.6; set label '{/:Italic R}' at 0.75,0.6
set label 'angle' at -0.27,0.65 center; set label 'admittance β' at 0,-0.25 center front
plot [-1.5:1.5] [-0.5:1.5] 0 @stone, 0 lt 2 lw 5
unset arrow; unset label; set border; set tics out nomirror scale 0.5
eval panel(3.2, 0.5, 2, 1.55); set key at screen 1, screen 0.8 samplen 1
set xtics 30; set ytics 0.5; set ylabel '1 − |{/:Italic R}|^2' offset 1,0
set xlabel 'degrees from the vertical' offset 0,0.4
absorbed(mu, beta) = 1 - ((mu - beta) / (mu + beta))**2
plot [0:90] [0:1.05] for [beta in '0.01 0.1 0.5'] absorbed(cos(x * pi / 180), beta + 0) \
  title 'β = ' . beta
