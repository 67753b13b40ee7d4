# Tangled from noweb/plots/staircases.nw: edit there.
# The pitch of the ray model at El Castillo, against time.
eval page(5.6, 2.9)
eval panel(0.7, 0.55, 4.7, 2.25)
stats 'data/cutoff.dat' using 5 nooutput
set xlabel 'time since the footstep (s)'; set ylabel 'pitch (Hz)'; set ytics 100
set label sprintf('cutoff, %.1f Hz', STATS_max) at 0.79,STATS_max right offset 0,0.7
plot [0:0.8] [0:420] STATS_max lc 'black' dt 2 lw 1, 'data/chirp.dat' with lines lt 1 lw 2.5
