# Tangled from noweb/plots/method.nw: edit there.
# A nose and a trough, and the density near each.
eval page(6.4, 3.9)
arc = "set object circle at 0,0 size %f arc [%f:%f] nowedge fs empty border lt %d front"
do for [k = 0:1] {
  eval panel(0.85 + 3.15 * k, 2.15, 2.25, 1.5); unset border; unset tics; unset xlabel
  s = k ? 1 : -1; air = k ? 90 : 270; start = k ? 45 : -45
  set title word('nose trough', k + 1) offset 0,-0.8; unset ylabel; unset xzeroaxis
  eval sprintf(arc, 0.3, start, start + air, 1)
  eval sprintf(arc, 0.42, start + air, start + 360, 2)
  set label 'φ' at 0,0.47 center tc rgb colour[1] front
  set label 'ψ' at 0.16,-0.6 center tc rgb colour[2] front
  set for [e = 1:2] label 'edge ' . e at 1.07 * (3 - 2 * e),0.5 * s center front
  set arrow from 0,0 to 0,k ? 0 : -1 nohead dt 2 front
  plot [-1.5:1.5] [-1:1] s * abs(x) @stone, s * abs(x) @edge
  unset object; unset label; unset arrow; unset title
  eval panel(0.85 + 3.15 * k, 0.5, 2.25, 1.45); set border; set tics out nomirror scale 0.5
  set xlabel 'edge 2  ←  {/:Italic r}  →  edge 1' offset 0,0.4; set ylabel 'Re σ' offset 1,0
  set xtics ('0.1' -0.1, '0' 0, '0.1' 0.1); set ytics autofreq; set xzeroaxis lt 7 lw 1
  plot [-0.15:0.15] [*:*] 'build/grids/density.dat' using 2:(only(1, k, $3)) \
    with points lt 1 ps 0.4
}
