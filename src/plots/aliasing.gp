# Tangled from noweb/plots/boundary.nw: edit there.
# A sketch of how damping removes the aliased copy of a ringing signal.
eval page(5.6, 2.5)
set border 1; unset ytics; set xtics ('0' 0, '{/:Italic W}/2' 0.5, '{/:Italic W}' 1)
set samples 1500; set key at screen 0.99, screen 0.97 horizontal
ring(t) = t < 0.2 ? 0 : (1 - exp(-80 * (t - 0.2))) * sin(130 * (t - 0.2)) / sqrt(5 * t)
do for [i = 1:2] {
  eval panel(0.2, 2.45 - 1.05 * i, 5.2, 0.85)
  eta = 5 * (i - 1); gain = exp(0.2 * eta)
  if (i == 2) { unset key; set format x '%g' }
  plot [0:1] [-1:1] -gain * exp(-eta * (x + 1)) * ring(x + 1) \
    lt 2 lw 1.2 title 'its copy', \
    gain * exp(-eta * x) * ring(x) lt 1 lw 1.5 title 'the signal'
}
