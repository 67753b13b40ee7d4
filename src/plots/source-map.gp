# Tangled from noweb/plots/staircases.nw: edit there.
# The trapped share of a source's power, against where the source stands.
eval page(6, 3.1)
@sequential; set cbrange [0:1]; set cblabel 'trapped share' offset -0.3,0
eval bar(5.25, 0.5, 2.31)
set xlabel 'distance, in treads' offset 0,0.4; set ylabel 'height, in risers' offset 1,0
set xtics 1; set ytics 1; n = 161 * 321; q = sqrt(2)
do for [i = 0:1] {
  eval panel(0.55 + 2.4 * i, 0.5, 2.2, 2.31)
  set title 'ω = ' . word('1.5 2.4', i + 1) offset 0,-0.7
  if (i) { unset ylabel; set format y '' }
  plot [0:2] [-0.1:2] for [k = 0:1] 'build/grids/source-map.dat' \
    every ::n*i::n*(i+1)-1 using ($2 + k):($3 + k):4 with image, \
    'data/outline-upright.dat' using (q * $1):(q * $2) @stone, '' \
      using (q * $1):(q * $2) @edge
}
