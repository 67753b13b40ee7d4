# Tangled from noweb/plots/space.nw: edit there.
# The part of a staircase that a strongly damped source can feel.
eval page(4.4, 2.4)
eval panel(0.1, 0.1, 4.2, 2.2)
unset tics; unset border; set samples 1601
surface(x) = -abs(x - floor(x + 0.5))
distance(x) = sqrt((x + 0.1) ** 2 + (surface(x) - 0.08) ** 2)
set object 1 circle at -0.1,0.08 size 0.6 front fs empty border lc 'black' lw 1
set object 2 circle at -0.1,0.08 size 0.78 front fs empty border lc 'black' lw 1 dt 2
set arrow from -0.1,0.08 to 0.324,0.504 front size 0.06,20
set label '{/:Italic R}' at 0.02,0.38 front
kept(x) = abs(x) <= 0.5 && distance(x) < 0.78 ? surface(x) : NaN
plot [-1.8:1.6] [-0.81:0.97] surface(x) @stone, kept(x) lt 2 lw 3, \
  '+' every ::0::0 using (-0.1):(0.08) @dot
