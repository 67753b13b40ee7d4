# Tangled from noweb/plots/method.nw, noweb/plots/boundary.nw: edit there.
# The estimated and the true error of one attempt, near the cutoff.
eval page(5, 2.4)
eval panel(0.75, 0.55, 4, 1.75)
set logscale y; set format y '10^{%T}'; set ytics 1e-12, 100; unset mytics
set grid ytics lc 'grey70'
set logscale x; set format x '10^{%T}'; unset mxtics; set key left top
set xlabel 'distance of ω below the cutoff' offset 0,0.2
plot [2:1e-5] [1e-10:1e-3] for [i = 1:2] 'build/grids/magnification.dat' using 1:1+i \
  with linespoints lt i ps 0.4 title word('estimate error', i)
