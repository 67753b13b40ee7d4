# Tangled from noweb/plots/flights.nw: edit there.
# The scattering coefficient of rectangular grooves, against published values.
eval page(5.4, 2.6)
eval panel(0.7, 0.55, 4.5, 1.9); set ytics 0.5
set xlabel 'period, in wavelengths' offset 0,0.4; set ylabel 'scattering' offset 0.8,0
plot [0:8.3] [0:1.05] 'data/grooves.dat' using 1:2 with lines, '' using 1:3 @dot
