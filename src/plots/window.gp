# Tangled from noweb/plots/surfaces.nw: edit there.
# A flight, with the windows that end its floor and its landing.
eval page(6.4, 1.9)
eval panel(0.1, 0.05, 6.2, 1.8)
unset border; unset tics; set samples 2000
set xrange [-12:19]; set yrange [-1:8]
steps(x) = x < 0 ? 0 : x > 5 ? 3.6 : 0.6 * (floor(x) + 1)
window(x) = erfc(x) / 2
set arrow from -1,4 to -5,0 nohead dt 2 front
set arrow from 8,6 to 10.4,3.6 nohead dt 2 front
set label 'source' at -1,4 point pt 7 offset 0.7,0.3 front
set label 'target' at 8,6 point pt 7 offset 0.7,0.3 front
plot '+' using 1:(steps($1)) @stone, '+' using 1:(steps($1)) @edge, \
  '+' using 1:($1 < -5 ? 1.5 * window(-8.5 - $1) : NaN) with lines lt 2, \
  '+' using 1:($1 > 10.4 ? 3.6 + 1.5 * window($1 - 14.5) : NaN) with lines lt 2
