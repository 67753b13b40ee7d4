# Tangled from noweb/plots/footstep.nw: edit there.
# Spectrograms of a point footstep, for four listeners.
eval page(6.4, 4.4)
array name[4] = ['on the tread', 'standing', '20 m to the side', 'in a stairwell']
stats 'build/grids/ears.dat' using 4 nooutput
@sequential; set cbrange [-70:0]; set cbtics 20; set xtics 0.1; set ytics 200
set cblabel 'level (dB)' offset 0,0; unset colorbox
do for [i = 0:3] {
  if (i == 3) { eval bar(5.7, 0.5, 3.6) }
  eval panel(0.7 + 2.55 * (i % 2), 2.5 - 2 * (i / 2), 2.4, 1.6)
  set title name[i + 1] offset 0,-0.7
  set format x i > 1 ? '%g' : ''; set xlabel i > 1 ? 'time (s)' : '' offset 0,0.4
  set format y i % 2 ? '' : '%g'; set ylabel i % 2 ? '' : 'pitch (Hz)' offset 0.8,0
  plot [0.07:0.32] [0:1000] 'build/grids/ears.dat' \
    every ::i * 126 ** 2::(i + 1) * 126 ** 2 - 1 \
    using 2:3:(20 * log10($4 / STATS_max + 1e-9)) with image
}
