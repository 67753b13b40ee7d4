# Tangled from noweb/plots/flights.nw: edit there.
# A pulse in the shadow of one nose, against the exact solution.
eval page(6.4, 2.9)
eval panel(0.1, 0.6, 2, 2); unset border; unset tics
set object 1 rectangle from 0,0 to 0.7,-0.8 fc rgb '#C8C8C8' fs solid noborder
set arrow 1 from 0.4,0.15 to 0,0 nohead lt 1; set arrow 2 from 0,0 to -0.2,-0.5 lt 1
set label 1 'source' at 0.4,0.15 center point pt 7 offset 0,0.9
set label 2 'listener' at -0.2,-0.5 center point pt 6 offset -1.5,-0.9
plot [-0.6:0.7] [-0.8:0.5] NaN
unset object 1; unset arrow; unset label; set border; set tics; set tics out nomirror
eval panel(3, 1.5, 3.2, 1.3); set format x ''; set ytics 40; set ylabel 'pressure'
plot [0:8] [-10:90] 'data/wedge.dat' using (1000 * $1):2 with lines title 'Raindrop', \
  '' every 2 using (1000 * $1):3 with points pt 7 ps 0.3 lc 'black' title 'exact'
eval panel(3, 0.55, 3.2, 0.8); set format x '%g'; set xlabel 'time (ms)' offset 0,0.4
set logscale y; set ytics 100; set format y '10^{%T}'; set ylabel 'error' offset 1,0
plot [0:8] [1e-9:1e-4] 'data/wedge.dat' using (1000 * $1):(abs($2 - $3)) with lines lt 2
