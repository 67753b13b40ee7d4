# Tangled from noweb/plots/staircases.nw: edit there.
# A point on the dispersion curve, with its mode beside it.
eval page(6.4, 2.85)
n = 41; stats 'data/dispersion.dat' every ::n::n using 2 nooutput; kappa = STATS_max
eval panel(0.55, 0.5, 2.1, 2.25)
@zone; set xlabel 'κ' offset 0,0.4; set ylabel 'ω' offset 0.5,0 norotate; set ytics 1
plot [0:pi] [0:pi] x with filledcurves y=pi fc rgb '#EDEDED' fs solid, x @edge, \
  'data/dispersion.dat' using 2:3 with lines lt 1, \
  '' every ::n::n using 2:3 lt 2 pt 7 ps 1.3
eval panel(2.85, 0.5, 3.45, 2.25)
@space; unset ylabel; unset ytics; eval signed(1.05); unset colorbox; set samples 141
plot [-0.5:6.45] [-0.6:3.95] for [m = 0:6] 'build/grids/branch.npy' \
  binary skip=128 + n * 20 * 91 * 16 array=(20,91) format='%float64%float64' \
  origin=(m - 0.5,-0.5) dx=0.05 dy=0.05 \
  using (abs($1) < 9 ? $1 * cos(m * kappa) - $2 * sin(m * kappa) : 0) with image, \
  'data/outline.dat' @stone, '' @edge
