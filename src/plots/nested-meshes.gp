# Tangled from noweb/plots/boundary.nw: edit there.
# The six-panel meshes of three levels of corner compression.
eval page(6.4, 1.95)
eval panel(0, 0, 6.4, 1.95)
unset border; unset tics
array tip[3] = [1.2, 3.7, 5.55]; array end[4] = [0, 0.25, 0.5, 1]
do for [level = 1:3] {
  size = 1.05 / 2**(level - 1)
  do for [arm = -1:1:2] { do for [j = 1:3] {
    set arrow from tip[level]+arm*size*end[j],1.45-size*end[j] \
      to tip[level]+arm*size*end[j+1],1.45-size*end[j+1] heads size 0.035,90 fixed \
      lt (j < 3 ? 2 : 1) lw 3
  } }
  set label 'level ' . (level - 1) at tip[level],1.7 center
}
set label '{/:Italic h}/2' at 1.52,1.29; set label '{/:Italic h}' at 1.79,1.02
set label '2{/:Italic h}' at 2.31,0.5; set label '…' at 6.15,1.3
set arrow from 3.1,0.6 to 5.3,0.6 filled size 0.09,18 fixed
set label 'prolongation {/:Italic P}' at 4.2,0.72 center
set arrow from 5.3,0.4 to 3.1,0.4 filled size 0.09,18 fixed
set label 'restriction {/:Italic P_W}' at 4.2,0.24 center
plot [0:6.4] [0:1.95] NaN
