# Tangled from noweb/plots/scan.nw: edit there.
# The contour that the library lays, for a near and a distant target.
eval page(6.4, 3.1)
stats 'data/pole.dat' using 1 nooutput; branch = STATS_max
stats 'data/pole.dat' using 2 nooutput; pole = STATS_max
set ytics 0.1; set ylabel 'Im κ' offset 1,0; set xtics 0.2
set key at screen 0.55, screen 0.99 center top horizontal samplen 1
do for [i = 1:2] {
  eval panel(0.75, 3 - 1.25 * i, 5.5, 1.05)
  if (i == 1) { set format x '' } else { set format x; set xlabel 'Re κ'; unset key }
  set label 1 word('"same period" "30 periods away"', i) at graph 0.02, 0.17
  plot [1.8:pi] [-0.16:0.1] 'build/grids/real-contour.dat' \
    using 2:(only(1, i, $3)) lt 1 ps 0.22 title 'contour node', \
    '' using 2:(only(1, 0, 0.05)) lt 2 pt 2 ps 0.7 lw 1 title 'sample (raised)', \
    '+' every ::0::0 using (branch):(0) @dot ps 0.8 title 'branch point', \
    '+' every ::0::0 using (pole):(0) with points pt 13 ps 1.1 lt 3 title 'pole'
}
