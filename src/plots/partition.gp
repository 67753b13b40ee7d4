# Tangled from noweb/plots/flights.nw: edit there.
# Levels behind a partition, measured and computed.
eval page(6.4, 3.9)
array source[2] = [1.235, 0.135]; array listener[4] = [0.006, 1.235, 2, 3]
set logscale x; set xtics ('0.5' 500, '1' 1000, '2' 2000, '4' 4000); set ytics 10
do for [k = 0:7] {
  i = k / 4 + 1; j = k % 4 + 1
  eval panel(1.4 * j - 0.65, 3.75 - 1.6 * i, 1.3, 1.45)
  set format x i == 2 ? '%g' : ''; set format y j == 1 ? '%g' : ''
  set xtics tc rgb i == 2 ? 'black' : 'white'
  set title i == 1 ? sprintf('ear at %g m', listener[j]) : '' offset 0,-0.7
  set xlabel i == 2 ? 'kHz' : '' offset 0,0.4
  set ylabel j > 1 ? '' : i == 1 ? 'raised (dB)' : 'on the floor (dB)' offset 0.8,0
  here(y) = $1 == source[i] && $2 == listener[j] ? y : NaN
  plot [430:4700] [-55:-25] 'data/partition.dat' using 3:(here($5)) with lines, \
    '' using 3:(here($4)) with points pt 7 ps 0.5 lc 'black'
}
