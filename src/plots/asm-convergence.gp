# Tangled from noweb/plots/staircases.nw: edit there.
# The error of array scanning against nodes, for several sine contours.
eval page(5.8, 3.1)
eval panel(0.85, 0.55, 3.9, 2.45)
set logscale y; set format y '10^{%T}'; set ytics 1e-16, 1e4; unset mytics
set grid ytics lc 'grey70'
set xlabel 'nodes on the contour'; set ylabel 'error in Φ'
set key at screen 0.99, screen 0.9 spacing 1.2
amplitudes = '0.1 0.25 0.5 1 2 3'
plot [0:160] [1e-17:1] for [i = 1:6] 'data/asm-convergence.dat' \
  using 2:(only(1, word(amplitudes, i), $3)) with linespoints lt i lw 1.5 ps 0.5 \
  title '{/:Italic A} = ' . word(amplitudes, i)
