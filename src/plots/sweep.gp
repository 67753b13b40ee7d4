# Tangled from noweb/plots/scan.nw: edit there.
# The spectrum of a footstep, and the frequencies at which it is solved for.
eval page(6.4, 3.3)
data = 'build/grids/sweep.dat'
stats data index 0 using 2 prefix 'TERMS' nooutput
stats data index 1 using 2 prefix 'NODES' nooutput
set xrange [0:1550]; set format x ''
eval panel(0.8, 1.9, 5.45, 1.3)
set logscale y; set format y '10^{%L}'; set ytics 100
set ylabel 'size of term' offset 0.5,0
plot [] [1e-7:1] data index 0 with lines lt 1 lw 1.3
eval panel(0.8, 0.55, 5.45, 1.2)
set format x; set xlabel 'frequency (Hz)' offset 0,0.4
set format y '%g'; set ytics 10; unset mytics; set ylabel 'element (Hz)'
set label 1 sprintf('%d of %d', NODES_records, TERMS_records) at graph 0.98, 0.12 right
plot [] [1:400] data index 1 lt 2 pt 7 ps 0.2
