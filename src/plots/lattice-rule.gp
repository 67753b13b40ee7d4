# Tangled from noweb/plots/periodic.nw: edit there.
# The midpoint rule for a lattice sum, and its error near a Wood anomaly.
eval page(6.4, 2.4)
i = {0, 1}; omega = 2.4; M = 1; a = sqrt(1.0 / (M + 1))
exponent = log(1e10) + 3; h = 2.6 / exponent
nodes = ceil(asinh(sqrt(exponent / (M + 1)) / a) / h); v(j) = (j - 0.5) * h
one_minus_exp(z) = abs(z) < 1 ? -2 * exp(z / 2) * sinh(z / 2) : 1 - exp(z)
f(t, b) = 2 * (1 - i) / (pi * sqrt(omega + i * t**2 / 2)) * \
  exp((M + 1) * (i * b - t**2)) / one_minus_exp(i * b - t**2)
truth(b) = sum [j = -1800:80] 0.025 * exp(0.025 * j) * f(exp(0.025 * j), b)
rule(b) = sum [j = 1:nodes] h * a * cosh(v(j)) * f(a * sinh(v(j)), b)
pole(b) = sqrt(i * b); inverse_sinh(z) = log(z + sqrt(z**2 + 1))
tau(b) = tan(pi * inverse_sinh(pole(b) / a) / h)
correction(b) = sqrt(2 / (b * (omega - b / 2))) * (1 + i * tau(b))
eval panel(0.6, 0.5, 2.4, 1.8)
set xlabel 'Re {/:Italic t}' offset 0,0.4; set ylabel 'Im {/:Italic t}' offset 1,0
set xtics 1; set ytics 1
array shown[2] = [1, 0.1]
do for [k = 1:2] { do for [s = -1:1:2] {
  at = s * pole(shown[k])
  set label (s > 0 ? sprintf('β = %g', shown[k]) : '') at real(at),imag(at) \
    point pt 2 ps 1 lw 2 lc rgb colour[2] offset 0.8,0 tc rgb colour[2]
} }
plot [-2:2] [-1.5:1.5] x lt 2 lw 0.8 dt 2, for [s = -1:1:2] '+' \
  using (s * a * sinh(v($0 + 1))):(0) every ::0::nodes-1 @dot ps 0.3
unset label
eval panel(3.95, 0.5, 2.3, 1.8)
set logscale xy; set format xy '10^{%T}'; set xtics 100; set ytics 1e4; unset mxtics
set xlabel 'detuning β'; set ylabel 'relative error' offset 0,0; set samples 60
set key left center
plot [1e-8:1] [1e-16:10] abs(rule(x) / truth(x) - 1) lt 2 title 'midpoint rule', \
  abs((rule(x) + correction(x)) / truth(x) - 1) lt 1 title 'corrected'
