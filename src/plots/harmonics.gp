# Tangled from noweb/plots/flights.nw: edit there.
# The first three harmonics of the echo, step by step, for an infinitely sharp clap.
eval page(5.4, 2.9)
eval panel(0.8, 0.55, 4.4, 2.2)
array name[3] = ['fundamental', 'second', 'third']
stats 'data/echo.dat' using 6 nooutput
set xlabel 'step' offset 0,0.4; set ylabel 'level (dB)' offset 0.8,0
set key bottom left; set xtics 15; set ytics 20
plot [0:90] [-65:5] for [m = 1:3] 'data/echo.dat' \
  using 1:(20 * log10(column(4 + m) / STATS_max)) with lines lt m title name[m]
