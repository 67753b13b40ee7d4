# Tangled from noweb/plots/boundary.nw: edit there.
# The rooms of the library, and the two seams.
eval page(6.4, 3.4)
eval panel(0, 0, 6.4, 3.4)
unset border; unset tics
array room[7] = ['base/', 'geometry/', 'boundary/', 'periodic/', 'acoustics/', 'sound/', \
  'tools']
set label '{/:Bold flight/}' at 0.2,3.8 front
array holds[7] = ['memory, matrices, Gauss rules, Hankel functions', \
  'profiles, points, outlines, files', 'the wall, panels, quadrature, corners', \
  'the cell, modes, scanning; or a finite flight', 'steady fields, the third dimension', \
  'pulses, the air, the chirp', 'options in, tables out']
array unaware[7] = ['surfaces', 'waves', 'periodicity', 'time', 'panels, matrices', \
  'which solver it has', 'numerics']
do for [i = 1:7] {
  set object i rect from 0.1,i-0.4 to 4.9,i+0.4 fc rgb '#E3F0F8' \
    fs solid border lc rgb colour[1]
  set label '{/:Bold ' . room[i] . '}' at 0.2,(i == 4 ? 4.18 : i) front
  set label holds[i] at 1.3,i front
  set label unaware[i] at 5.1,i tc rgb '#555555'
}
set label '{/:Italic knows nothing of}' at 5.1,7.7 tc rgb '#555555'
set arrow from 0.1,4.5 to 4.9,4.5 nohead lt 2 lw 4 front
set label 'the plane problem' at 4.83,4.78 right font ',9' tc rgb colour[2] front
set arrow from 1.28,2.76 to 1.85,2.76 nohead lt 2 lw 4 front
plot [0:6.4] [0.45:8] NaN
