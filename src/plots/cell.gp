# Tangled from noweb/plots/periodic.nw: edit there.
# One cell of the staircase, its disc, its near images and the far cells.
eval page(6.4, 2.3); eval panel(0.04, 0.03, 6.32, 2.24); unset border; unset tics
middle = -0.25; bottom = -0.5; matching = 0.25; L = 2
centre = (matching + bottom) / 2; radius = sqrt(0.5**2 + (matching - centre)**2)
surface(x) = -abs(x - floor(x + 0.5))
shade(m) = m == 0 ? 2 : abs(m) <= L ? 1 : 3
set object circle at middle,centre size radius fs empty border lt 2 lw 1.5 front
set for [m = -3:3:6] object circle at middle+m,centre size radius fs empty border lt 3 \
  lw 0.7 front
set object rect from middle-0.5,bottom to middle+0.5,matching fs empty border lc 'black' \
  dt (4, 3) lw 0.8 front
set arrow from graph 0, first matching to graph 1, first matching nohead lc 'black' dt 3 \
  lw 1 front
set for [m = -4:3] arrow from middle+m+0.5,-0.8 to middle+m+0.5,-0.25 nohead lc 'white' \
  lw 1.5 front
do for [m = -3:3] { if (m != 0) {
  set label sprintf('α^{%d}', m) at middle+m,-0.5 center tc rgb colour[shade(m)] front
} }
set label 'own cell' at middle,-1.02 center tc rgb colour[2]
set for [s = -1:1:2] label 'near images' at middle+1.5*s,-1.02 center tc rgb colour[1]
set for [s = -1:1:2] label 'far cells' at middle+3.3*s,-1.02 center tc rgb colour[3]
set for [s = -1:1:2] arrow from middle+2.6*s,0.62 to middle+0.6*s,0.62 lt 3 lw 1.5 filled
set for [s = -1:1:2] label 'lattice sums' at middle+1.6*s,0.8 center tc rgb colour[3]
set for [s = -1:1:2] label "multipole\ncoefficients" at middle+3.3*s,0.95 center \
  tc rgb colour[3]
set label "local\nexpansion" at middle,0.95 center tc rgb colour[2]
set label 'matching height' at middle-1.55,0.38 center
set label 'above the matching height: the Rayleigh expansion' at middle,1.45 center
set samples 3301
plot [middle-4.125:middle+4.125] [-1.25:1.674] surface(x) with filledcurves y=-0.8 \
    fc rgb '#E2E2E2' fs solid 1 noborder, \
  for [m = -4:4] abs(x - middle - m) < 0.495 ? surface(x) : NaN \
    lt shade(m) lw (m ? 3 : 1), \
  'data/solver-mesh.dat' using 1:2 with points pt 7 ps 0.25 lc rgb colour[2]
