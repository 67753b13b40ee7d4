# Tangled from noweb/plots/staircases.nw: edit there.
# The total and trapped power of one source, against wavenumber and frequency.
eval page(6.4, 3)
stats 'data/dispersion.dat' using 3 nooutput; cutoff = STATS_max
set yrange [0:1.25]; set ytics 0.25; set key top left spacing 1.2
set style data linespoints
do for [i = 0:1] {
  eval panel(0.65 + 2.95 * i, 0.5, 2.65, 2.4)
  if (i) {
    set xtics 0.5; set xlabel 'ω' offset 0,0.4; unset ylabel; set format y ''; unset key
    set arrow from cutoff,0 to cutoff,1.25 nohead dt 2
    set label 'cutoff' at cutoff,1.15 offset 0.5,0
  } else {
    @zone; set xlabel 'κ' offset 0,0.4; set ylabel 'power, or share'
  }
  plot [0:pi] for [part = 0:i] for [k = 1:3] 'data/trapped-power.dat' \
    using (($1 > cutoff) == part ? column(2 - i) : NaN):(k == 1 ? $3 : k == 2 ? $4 : $4 / \
      $3) \
    lt k lw 1.2 ps 0.4 title word('total trapped "trapped share"', k)
}
