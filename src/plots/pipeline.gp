# Tangled from noweb/plots/method.nw: edit there.
# From the chapters to the tools, tables, figures and book.
eval page(6.4, 1.75)
eval panel(0, 0, 6.4, 1.75)
unset border; unset tics
array name[6] = ['noweb/', 'src/', 'build/bin/', 'data/', 'figures/', 'audio/']
array what[6] = ['chapters', 'C, gnuplot', 'tools', 'tables', 'PNG, PDF', 'WAV']
array by[4] = ['tangle', 'compile', 'run', 'draw']
do for [i = 1:6] {
  x = i < 6 ? i : 4; y = i < 6 ? 2 : 3
  set object i rect center x,y size 0.62,0.66 fc rgb '#E3F0F8' fs solid border lc rgb \
    colour[1]
  set label name[i] . "\n" . what[i] at x,y+0.12 center front
}
do for [i = 1:4] {
  set arrow from i+0.31,2 to i+0.69,2 filled size 0.07,18 fixed
  set label by[i] at i+0.5,1.75 center font ',9'
}
set object 7 rect center 3,1 size 2,0.5 fc rgb '#FBE8D9' fs solid border lc rgb colour[2]
set label 'this book, as PDF and HTML' at 3,1 center front
set label 'weave' at 1.5,1.15 center font ',9'
set for [i = 0:1] arrow from 1+4*i,1.67 to 1+4*i,1 nohead
set for [i = 0:1] arrow from 1+4*i,1 to 2+2*i,1 filled size 0.07,18 fixed
set arrow from 3,2.33 to 3,3 nohead
set arrow from 3,3 to 3.69,3 filled size 0.07,18 fixed
plot [0.6:5.4] [0.6:3.5] NaN
