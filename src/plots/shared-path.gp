# Tangled from noweb/plots/surfaces.nw: edit there.
# The wavenumbers that one frequency of a pulse needs, in each of the three ways.
eval page(6.4, 2.3)
set border 3; unset tics; set xrange [-0.3:6.6]; set yrange [0:4]
w = {5.5, 0.35}; k(q) = sqrt(w**2 - q**2)
set xlabel 'Re {/:Italic k}'
set label 1 '{/:Italic ω}' at real(w),imag(w) point pt 6 ps 1.1 offset 0.7,0 front
eval panel(0.45, 0.4, 1.8, 1.55)
set title 'cross modes'; set ylabel 'Im {/:Italic k}'
plot sample [m = 0:5:1] '+' using (real(k(1.3 * m))):(imag(k(1.3 * m))) lt 2 pt 7 ps 0.6
eval panel(2.5, 0.4, 1.8, 1.55)
set title 'steepest descent'; unset ylabel
q(t) = 2 * sinh(t) * exp({0, -1} * pi / 4)
plot sample [t = 0:1.8] '+' using (real(k(q(t)))):(imag(k(q(t)))) with lines lt 1, \
  [t = 0.22:1.6:0.44] '+' using (real(k(q(t)))):(imag(k(q(t)))) lt 2 pt 7 ps 0.6
eval panel(4.55, 0.4, 1.8, 1.55)
set title 'the shared path'
set arrow from real(w),imag(w) to 0,imag(w) nohead lw 3 lc rgb colour[1]
set arrow from 0,imag(w) to 0,3.9 head filled size screen 0.02,18 fixed \
  lw 3 lc rgb colour[2]
set label 'level leg' at 2.8,0.8 center tc rgb colour[1]
set label 'rising leg' at 0.3,2.8 tc rgb colour[2]
plot -1
