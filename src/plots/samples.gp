# Tangled from noweb/plots/scan.nw: edit there.
# The samples of a scan: a solution with a pole, and the determinant that cancels it.
eval page(5.6, 3.2)
set xrange [-1.65:2.2]; set xtics 0.5
set arrow from 0,graph 0 to 0,graph 1 nohead dt 3
eval panel(0.75, 1.85, 4.7, 1.25)
set format x ''; set logscale y; unset mytics; set ylabel '|density|'
plot 'build/grids/real-contour.dat' using 4:(only(1, 0, $6)) lt 2 ps 0.45
eval panel(0.75, 0.5, 4.7, 1.25)
set format x; unset logscale y; set ylabel '|{/:Italic D}|'; set xlabel 'τ' offset 0,0.4
stats [*:*] 'build/grids/real-contour.dat' using 5 nooutput
set ytics 0.5
plot [] [0:1.1] 'build/grids/real-contour.dat' using 4:(only(1, 0, $5 / STATS_max)) \
  lt 1 ps 0.45
