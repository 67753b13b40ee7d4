# Tangled from noweb/plots/flights.nw: edit there.
# One footstep on flights of four lengths.
eval page(6.4, 4.2)
array steps[4] = [6, 14, 30, 91]
unset ytics; set border 1; set xtics 20
do for [i = 1:4] {
  eval panel(0.2, 4.1 - 0.9 * i, 6.0, 0.85)
  set format x i == 4 ? '%g' : ''
  set xlabel i == 4 ? 'time after the wavefront (ms)' : '' offset 0,0.4
  set label 1 sprintf('%d steps', steps[i]) at graph 1,0.9 right front
  stats [*:*] [*:*] 'data/flights.dat' using (only(1, steps[i], abs($3))) nooutput
  plot [-5:100] [-1.05:1.05] \
    'data/glide.dat' using (only(1, steps[i], $2)):(0):(0):(1) with xyerrorbars lt 2 ps 0, \
    'data/flights.dat' using 2:(only(1, steps[i], $3 / STATS_max)) with lines lt 1 lw 1.3
}
