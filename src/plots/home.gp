# Tangled from noweb/plots/flights.nw: edit there.
# A footstep on bare wood and on carpet: the impulse responses, and their levels.
eval page(6.4, 4.6)
eval panel(0.8, 3.2, 5.4, 1.3)
set xlabel 'time (ms)' offset 0,0.4; set ylabel 'pressure' offset 0.8,0; set ytics 100
set label 1 '× 50' at 19.5,230; set key top right
late(y) = $1 < 0.019 ? y : 50 * y
plot [14:36] 'data/home.dat' using (1000 * $1):(late($2)) with lines lt 2 lw 1 \
  title 'bare wood', '' using (1000 * $1):(late($3)) with lines lt 1 lw 1 title 'carpet'
eval panel(0.8, 0.55, 5.4, 2.0)
set logscale x; set xtics (125, 250, 500, 1000, 2000, 4000, 8000); set ytics 10
set xlabel 'frequency (Hz)' offset 0,0.4; set ylabel 'level (dB)' offset 0.8,0
set label 1 'the whole sound' at 1600,6; set label 2 'the tail' at 1600,-17
plot [110:9000] [:12] for [i = 2:5] 'data/home-levels.dat' \
  using 1:i with linespoints lt 2 - i % 2 dt i > 3 ? 2 : 1
