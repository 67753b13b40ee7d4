# Tangled from noweb/plots/method.nw: edit there.
# The net flux of plain-flux, level by level.
eval page(5, 2.5)
eval panel(0.85, 0.5, 4, 1.9)
set logscale y; set format y '10^{%T}'; set ytics 1e-12, 100; unset mytics
set grid ytics lc 'grey70'
set xlabel 'levels' offset 0,0.4; set ylabel 'net flux / incident flux'; set xtics 4
plot [0:20] [1e-11:1e-1] 'data/plain-flux.dat' using 1:(abs($3)) with linespoints lt 1, \
  0.005 * 4**(-2 * x / 3) lc 'black' lw 1 dt 2
