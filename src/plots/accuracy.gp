# Tangled from noweb/plots/staircases.nw: edit there.
# The error of a thousand random jobs, against the tolerance asked.
eval page(6.4, 3.6)
eval panel(0.85, 0.55, 4.0, 2.95)
set logscale xy; set format '10^{%T}'; set xtics 1e-10, 100; set ytics 1e-15, 1e3
unset mxtics; unset mytics
set xlabel 'tolerance asked'; set ylabel 'error'
set key at screen 1, screen 0.8 spacing 1.2
array kinds[6] = ['field grid table', 'cutoff', 'flight space', 'power grating', 'modes', \
  'sound scatter']
array name[6] = ['fields', 'near a cutoff', 'flights, 3D', 'powers', 'modes', \
  'sounds, bands']
plot [5e-11:2e-3] [1e-15:1e-2] x lc 'black' dt 2 lw 1.5 title 'tolerance', \
  for [i = 1:6] 'data/accuracy.dat' using 3:(strstrt(kinds[i], strcol(2)) ? $4 : NaN) \
    with points lt i ps 0.35 title name[i]
