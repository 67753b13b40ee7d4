# Tangled from noweb/plots/footstep.nw: edit there.
# How the chirp and the direct sound of a point source fade with distance.
eval page(4.6, 3)
eval panel(0.85, 0.55, 3.6, 2.3)
stats 'data/fading.dat' using 2:3 nooutput
set logscale xy; set xtics (5, 10, 20, 40, 80, 160); set format y '10^{%T}'
set xlabel 'steps from the foot' offset 0,0.4; set ylabel 'amplitude' offset 0.5,0
set key bottom left
plot [4:200] 'data/fading.dat' using 1:2 lt 1 title 'chirp, 340 Hz', \
  '' using 1:3 lt 2 title 'direct, 600 Hz', \
  STATS_min_x * 160 / x lt 1 lw 1 dt 2 title '1/{/:Italic R}', \
  STATS_min_y * (160 / x) ** 2 lt 2 lw 1 dt 2 title '1/{/:Italic R}^2'
