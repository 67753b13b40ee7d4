# Tangled from noweb/plots/boundary.nw: edit there.
# Bernstein ellipses, and a panel that is halved toward a near target.
eval page(6.4, 2.5)
eval panel(0.05, 0.05, 3, 2.4)
unset border; unset tics; set parametric; set trange [0:2*pi]
array rho[3] = [1.5, 3, 5.8]
wide(r) = (r + 1.0 / r) / 2; high(r) = (r - 1.0 / r) / 2
set for [i = 1:3] label 'ϱ = ' . sprintf('%g', rho[i]) at 0,high(rho[i])+0.27 center
set arrow from -1,0 to 1,0 heads size 0.1,90 lc 'black' lw 3
plot [] [-4.25:4.25] [-3.3:3.5] for [i = 1:3] wide(rho[i]) * cos(t), high(rho[i]) * sin(t) \
  lt 1 lw 1.5
unset label; unset arrow
eval panel(3.3, 0.05, 3, 2.4)
target = {0.3, 0.07}; array from[40]; array to[40]; from[1] = -1.0; to[1] = 1.0; n = 1
near(k) = abs(target - from[k]) + abs(target - to[k]) < wide(3) * (to[k] - from[k])
k = 1
while (k <= n) {
  if (near(k)) {
    n = n + 1; to[n] = to[k]; to[k] = (from[k] + to[k]) / 2; from[n] = to[k]
  } else { k = k + 1 }
}
half(k) = (to[k] - from[k]) / 2
set for [k = 1:n] arrow from from[k],0 to to[k],0 heads size 0.03,90 fixed lc 'black' lw 2
set label at real(target),imag(target) point pt 7 ps 0.7 lc rgb colour[2] front
set arrow from 0.55,0.62 to 0.31,0.11 nohead lt 2 lw 1 front
set label 'target' at 0.57,0.7 center tc rgb colour[2]
plot [] [-1.25:1.25] [-1:1] for [k = 1:n] from[k] + half(k) * (1 + wide(3) * cos(t)), \
  half(k) * high(3) * sin(t) lt 1 lw 0.8
