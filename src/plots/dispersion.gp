# Tangled from noweb/plots/staircases.nw: edit there.
# The trapped mode's frequency and group velocity, against its wavenumber.
eval page(6.4, 2.9)
eval panel(0.6, 0.5, 2.45, 2.3)
@zone; set xlabel 'κ' offset 0,0.4; set ylabel 'ω' offset 0.5,0 norotate; set xrange [0:pi]
set key bottom right spacing 1.2; set label 'radiation' at 0.5,2.4 front
plot [] [0:pi] x with filledcurves y=pi fc rgb '#EDEDED' fs solid, x @edge \
  title 'light line', \
  'data/dispersion.dat' using 2:3 lt 1 ps 0.5 title 'trapped mode'
unset label
eval panel(3.8, 0.5, 2.45, 2.3)
set ylabel 'group velocity {/:Italic v} / {/:Italic c}' rotate by 90
plot [] [0:1.05] 'data/dispersion.dat' using 2:4 with linespoints lt 1 lw 1 ps 0.5
