# Tangled from noweb/plots/boundary.nw: edit there.
# The rooms of the library, and the two seams.
eval page(6.4, 3.9)
eval panel(0, 0, 6.4, 3.9)
unset border; unset tics
array room[8] = ['base/', 'geometry/', 'files/', 'boundary/', 'periodic/', 'sound/', \
  'api/', 'tools']
set label '{/:Bold flight/}' at 0.2,4.8 front
array holds[8] = ['memory, matrices, Gauss rules, Hankel functions', \
  'profiles, curves, materials, points', 'tables as people save them; units', \
  'the wall, panels, quadrature, corners', 'the cell, modes, scanning; or a flight', \
  'the third dimension, the air, pulses', 'the public calls', 'options in, tables out']
array unaware[8] = ['surfaces', 'waves, files', 'waves', 'periodicity', 'time, 3D', \
  'which solver it has', 'matrices', 'numerics']
do for [i = 1:8] {
  set object i rect from 0.1,i-0.4 to 4.9,i+0.4 fc rgb '#E3F0F8' \
    fs solid border lc rgb colour[1]
  set label '{/:Bold ' . room[i] . '}' at 0.2,(i == 5 ? 5.2 : i) front
  set label holds[i] at 1.3,i front
  set label unaware[i] at 5.1,i tc rgb '#555555'
}
set label '{/:Italic knows nothing of}' at 5.1,8.7 tc rgb '#555555'
set arrow from 0.1,5.5 to 4.9,5.5 nohead lt 2 lw 4 front
set label 'the plane problem' at 4.83,5.22 right font ',9' tc rgb colour[2] front
set arrow from 1.28,3.76 to 1.85,3.76 nohead lt 2 lw 4 front
plot [0:6.4] [0.45:9] NaN
