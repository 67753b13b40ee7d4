# The spectrogram that stands for a sound in the PDF. `table` names its file.
eval page(6, 1.5)
eval panel(0.65, 0.42, 4.5, 1); eval bar(5.23, 0.42, 1)
stats table using 2:3 nooutput
set tics font ',9'; set xtics offset 0,0.35; set ytics STATS_max_x > 2000 ? 4000 : 500; set autoscale fix
set xlabel 'time (s)' offset 0,0.95 font ',9'; set ylabel 'pitch (Hz)' offset 1,0 font ',9'
@sequential; set cbrange [-60:0]; set cbtics 30; set cblabel 'dB' offset 0.5,0 font ',9'
plot table using 1:2:(20 * log10($3 / STATS_max_y + 1e-9)) with image
