# Tangled from noweb/plots/boundary.nw: edit there.
# How the field approaches its value at a nose, and in a trough.
eval page(4.8, 3.1)
eval panel(0.85, 0.55, 3.8, 2.45)
set logscale xy; set format '10^{%T}'; set xtics 1e-12, 1e3; set ytics 1e-12, 1e3
unset mxtics; unset mytics
set xlabel 'distance {/:Italic r} from the corner'; set ylabel 'change in {/:Italic u}'
set key top left
plot [1e-12:0.3] [1e-12:1] 3 * x**(2.0/3) lc 'grey40' lw 1, 8 * x**2 lc 'grey40' lw 1, \
  'data/corner.dat' using 1:2 lt 1 title 'nose', '' using 1:3 lt 2 title 'trough'
