# Tangled from noweb/plots/style.nw, noweb/plots/scan.nw: edit there.
# How targets are grouped: by cell below the matching height, and by tile above it.
eval page(6.4, 2.3)
eval panel(0.05, 0.05, 6.3, 2.2)
unset border; unset tics
pale(k) = k % 2 ? '#FBE8D9' : '#F6CFAE'
set for [k = 0:7] object 1 + k rect from k-3.75,-0.6 to k-2.75,0.25 fc rgb pale(k) \
  fs solid noborder behind
do for [j = 0:1] { do for [k = 0:2] {
  set object 10 + 3 * j + k rect from 2.4*k-3.6,0.25+0.8*j to 2.4*k-1.2,1.05+0.8*j \
    fc rgb '#E3F0F8' fs solid border lc rgb colour[1] behind
} }
set arrow from -3.6,0.25 to 3.6,0.25 nohead dt 2 lw 2 front
set label 'matching height' at -3.55,0.38 front
set label 'one tile' at 0,1.45 center front; set label 'one cell' at -0.4,0.02 center front
plot [-3.6:3.6] [-0.65:1.87] 'data/outline.dat' @stone, '' @edge
