# Tangled from noweb/plots/modes.nw: edit there.
# A sketch of the survey for roots: two parts, each with its Gauss nodes and one root.
eval page(5.4, 2.1)
eval panel(0.45, 0.45, 4.7, 1.55)
set xtics ('0 (light line)' 0, '√κ (ω = 0)' 1); set ytics (0); set xzeroaxis lc 'black'
set xlabel '{/:Italic s}' offset 0,1.2; set ylabel '{/:Italic D}' norotate
set key top center horizontal
det(s) = 6 * (s - 0.34) * (s - 0.66) * (1.2 - 0.6 * s)
node(j) = (floor(j / 10) + (1 - cos(pi * (j - 10 * floor(j / 10) + 0.75) / 10.5)) / 2) / 2
set arrow from 0.5,graph 0 to 0.5,graph 0.75 nohead dt 2
plot [-0.04:1.04] [-0.35:1.9] x >= 0 && x <= 1 ? det(x) : NaN lt 1 lw 1.5, \
  '+' every ::0::19 using (node($0)):(det(node($0))) lt 1 ps 0.5 title 'sample', \
  '+' every ::0::1 using (0.34 + 0.32 * $0):(0) lt 2 pt 13 ps 1 title 'root'
