# Tangled from noweb/plots/base.nw: edit there.
# Why the midpoint rule converges exponentially only for an analytic integrand.
eval page(6.4, 2.6)
analytic(t) = exp(-t**2) / sqrt(1 + {0, 1} * t**2 / 4)
smooth(t) = exp(-t**2 - 1 / t**2)
kinked(t) = abs(t) * exp(-t**2)
f(which, t) = which == 1 ? analytic(t) : which == 2 ? smooth(t) : kinked(t)
rule(which, h) = 2 * h * (sum [j = 0:int(7 / h)] f(which, (j + 0.5) * h))
array exact[3] = [rule(1, 0.1), sqrt(pi) * exp(-2), 1]
error(which, h) = abs(rule(which, h) - exact[which])
d = sqrt(2)
eval panel(0.55, 0.5, 2.2, 2)
set xrange [-3.3:3.3]; set yrange [-3:3]
set xlabel 'Re {/:Italic t}' offset 0,0.4; set ylabel 'Im {/:Italic t}' offset 1,0
set object 1 rect from graph 0, first -d to graph 1, first d fc rgb '#DCECF7' \
  fs solid 1 noborder behind
set arrow 1 from -2.4, 0 to -2.4, d heads size 0.2,20
set label 1 '{/:Italic d}' at -2.2, d / 2
set label 2 'branch point' at d, d + 0.6 center
set label 3 'branch point' at -d, -d - 0.6 center
plot sample [j = -14:13:1] '+' using ((j + 0.5) * 0.235):(0) @dot ps 0.3, \
  [side = -1:1:2] '+' using (side * d):(side * d) \
  with points pt 2 ps 1 lw 2 lc rgb colour[2]
unset object 1; unset arrow 1; unset label
eval panel(3.65, 0.5, 2.6, 2)
set xrange [0.5:5]; set yrange [1e-14:1]; set logscale y
set xtics 1; set ytics 1e-12, 1e4; set format y '10^{%T}'; unset mytics
set xlabel '1/{/:Italic h}'; set ylabel 'error' offset 1,0
set label 1 'a kink' at 4.9, 0.06 right tc rgb colour[3]
set label 2 'smooth' at 4.9, 3e-7 right tc rgb colour[2]
set label 3 'analytic' at 2.5, 1e-11 right tc rgb colour[1]
plot for [which = 1:3] '+' using 1:(error(which, 1 / $1)) with lines lt which
