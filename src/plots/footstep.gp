# Tangled from noweb/plots/staircases.nw: edit there.
# The waveform and spectrogram of a footstep, for a low ear and a high one.
eval page(6.4, 4.3)
set xrange [0.05:0.5]; set xtics 0.1; @sequential; set cbrange [-60:0]; set cbtics 20
set cblabel 'level (dB)' offset 0,0; eval bar(5.7, 0.5, 2)
array wave[2] = ['build/grids/waveform-1.dat', 'build/grids/waveform-2.dat']
array spectrum[2] = ['build/grids/spectrogram-1.dat', 'build/grids/spectrogram-2.dat']
stats spectrum[1] using 3 nooutput
do for [i = 1:2] {
  eval panel(2.55 * i - 1.85, 2.7, 2.4, 1.3)
  set title i == 1 ? 'ear on the tread' : 'ear 1.6 m above it' offset 0,-0.7
  unset xlabel; set format x ''; set format y i == 1 ? '%g' : ''; set ytics 20
  set ylabel i == 1 ? 'pressure' : '' offset -0.2,0
  plot [] [-45:45] wave[i] every 4 with lines lt 1 lw 0.7
  eval panel(2.55 * i - 1.85, 0.5, 2.4, 2)
  unset title; set xlabel 'time (s)' offset 0,0.4; set format x; set ytics 200
  set ylabel i == 1 ? 'pitch (Hz)' : '' offset 0.8,0
  plot [] [0:1000] spectrum[i] using 1:2:(20 * log10($3 / STATS_max + 1e-9)) with image, \
    'data/chirp.dat' with lines lt 2 dt (6, 6) lw 2
}
