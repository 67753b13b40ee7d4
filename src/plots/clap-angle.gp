# Tangled from noweb/plots/flights.nw: edit there.
# The angle between the line of sight and the slope.
eval page(4.6, 2.3)
eval panel(0.05, 0.05, 4.5, 2.2); unset border; unset tics; set samples 2000
hands_x = -9.; hands_y = 1.5
set label 'hands' at hands_x,hands_y center point pt 7 ps 0.8 offset 0,0.8
set arrow from -2,-1 to 7.6,8.6 nohead dt 2 front; set label 'slope' at 7.2,8.6 right
do for [k = 0:1] {
  n = k ? 7 : 2; sight = atan2(n + 1 - hands_y, n - hands_x) * 180 / pi
  set arrow from hands_x,hands_y to n,n+1 nohead lt k + 1 lw 2 front
  set object circle at n,n+1 size 2 arc [180 + sight:225] nowedge \
    fs empty border lt k + 1 front
  set label 'ψ' at n - 2.4,n - 0.35 - 0.2 * k center tc rgb colour[k + 1] front
}
stairs(x) = x < 0 ? 0 : x > 7 ? 8 : floor(x) + 1
plot [-10.5:10.4] [-1:9.2] stairs(x) @stone, stairs(x) @edge
