# Tangled from noweb/plots/method.nw: edit there.
# The contour of plain-field, and the integrand along it.
eval page(6.4, 2.3)
stats 'data/pole.dat' using 1 nooutput; w = STATS_max
stats 'data/pole.dat' using 2 nooutput; pole = STATS_max
eval panel(0.7, 0.5, 2.45, 1.7)
@zone; set xlabel 'Re κ' offset 0,0.4; set ylabel 'Im κ' offset 1,0; set ytics 0.5
set xzeroaxis lt 7 lw 1
set label 'branch point' at w,0 right point pt 7 ps 0.9 offset -0.3,0.7
set label 'pole' at pole,0 point pt 13 ps 1.2 lt 3 offset -0.8,0.7
plot [0:pi] [-1.1:0.4] 'data/plain-field.dat' using 1:2 with linespoints lt 7 lw 1 ps 0.4
unset label; unset ylabel; set key bottom left
eval panel(3.8, 0.5, 2.45, 1.7)
plot [0:pi] for [i = 1:2] 'data/plain-field.dat' using 1:2+i with linespoints lt i ps 0.4 \
  title word('real imaginary', i)
