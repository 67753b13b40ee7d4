# Tangled from noweb/plots/surfaces.nw: edit there.
# The cutoff of stairs with rounded noses.
eval page(4.6, 2.5)
eval panel(0.8, 0.5, 3.6, 1.85)
set xlabel 'radius of the nose (cm)' offset 0,0.4; set ylabel 'cutoff (Hz)' offset 0.5,0
set ytics 10
plot [0:17] 'data/worn.dat' using (100 * $1):2 with linespoints
