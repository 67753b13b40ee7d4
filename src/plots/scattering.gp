# Tangled from noweb/plots/surfaces.nw: edit there.
# Scattering coefficients of a staircase and a diffuser.
eval page(5, 2.7)
eval panel(0.75, 0.5, 4.05, 2.05)
set logscale x; set xtics (125, 250, 500, 1000, 2000, 4000); set ytics 0.25
set key top left
set xlabel 'band (Hz)' offset 0,0.4; set ylabel 'scattering' offset 1,0
plot [100:5000] [0:1] 'data/scattering.dat' using 1:2 with linespoints title 'stairs', \
  '' using 1:3 with linespoints title 'diffuser'
