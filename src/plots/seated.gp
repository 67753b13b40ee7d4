# Tangled from noweb/plots/footstep.nw: edit there.
# The spectrum that three listeners hear, beside the reported pitch.
eval page(6.4, 2.9)
pulse(hz, i) = i ? exp(-(2 * pi * hz * 0.0005) ** 2 / 2) : 1
set arrow from 307.8,graph 0 to 307.8,graph 1 nohead dt 2
set xlabel 'pitch (Hz)' offset 0,0.4; set xtics 100; set ytics 0.1; set key top left
do for [i = 0:1] {
  eval panel(0.7 + 2.85 * i, 0.55, 2.6, 2.0)
  set title i ? 'an infinitely sharp footstep' : 'our footstep' offset 0,-0.7
  set format y i ? '' : '%g'; set ylabel i ? '' : 'amplitude' offset 0.8,0
  plot [100:390] [0:0.45] \
    'data/seated.dat' using 1:($2 / pulse($1, i)) with lines lt 1 title i ? '' : 'tread', \
    '' using 1:($4 / pulse($1, i)) with lines lt 2 title i ? '' : 'seated', \
    '' using 1:($6 / pulse($1, i)) with lines lt 3 title i ? '' : 'standing'
}
