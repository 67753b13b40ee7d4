# Tangled from noweb/plots/surfaces.nw: edit there.
# A footstep heard 20 steps up, on five kinds of stairs.
eval page(6.4, 3.2)
stats 'build/grids/lined-steps.dat' using (abs($3)) nooutput
eval panel(0.8, 0.5, 5.4, 2.6)
set xlabel 'time (ms)' offset 0,0.4
set ytics ('hard' 0, 'stone' -1, 'wood' -2, 'carpet' -3, 'padding' -4)
plot [10:75] [-4.6:0.7] for [i = 0:4] 'build/grids/lined-steps.dat' \
  using (1000 * $2):(only(1, i, 0.6 * $3 / STATS_max - i)) with lines lt (i ? i : 7) lw 1.3
