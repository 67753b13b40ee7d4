# Tangled from noweb/plots/method.nw: edit there.
# The determinant below the light line, from plain-dispersion.
eval page(5, 2.6)
eval panel(0.75, 0.5, 4.1, 2)
set xlabel 'ω' offset 0,0.4; set ylabel 'γ det {/:Italic A}'; set ytics 0.5
set xzeroaxis lt 7 lw 1; set key bottom left
plot [0:pi] [-1:1] for [k = 1:3] 'data/plain-determinant.dat' using 2:(only(1, k, $3)) \
  with lines lt k title 'κ = ' . k
