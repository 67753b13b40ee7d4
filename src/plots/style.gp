# Tangled from noweb/plots/style.nw: edit there.
# The page, colours and shorthands that every plot shares.
set encoding utf8
terminal(w, h) = kind eq '.png' \
  ? sprintf("pngcairo size %d,%d fontscale 1.39 linewidth 1.39 pointscale 1.39", 200 * w, \
    200 * h) \
  : kind eq '.svg' \
  ? sprintf("svg size %d,%d dynamic background 'white' fontscale 1.33", 144 * w, 144 * h) \
  : sprintf("pdfcairo size %fin,%fin pointscale 0.5", w, h)
page(w, h) = sprintf("W = %f; H = %f; set terminal %s font 'DejaVu Sans,11.5'; ", w, h, \
  terminal(w, h)) \
  . "set multiplot"
panel(x, y, w, h) = \
  sprintf("set margins at screen %f, at screen %f, at screen %f, at screen %f", \
                            x / W, (x + w) / W, y / H, (y + h) / H)
bar(x, y, h) = sprintf("set colorbox user origin %f,%f size %f,%f", x / W, y / H, \
  0.1 / W, h / H)
set tics out nomirror scale 0.5
set key noautotitle Left reverse samplen 2
set samples 400
array colour[7] = ['#0072B2', '#D55E00', '#009E73', '#CC79A7', '#E69F00', '#56B4E9', \
  '#000000']
array marker[7] = [7, 5, 9, 13, 11, 6, 4]
do for [i = 1:7] { set linetype i lc rgb colour[i] lw 2 pt marker[i] ps 0.6 }
diverging = "set palette defined (-3 '#053061', -2 '#2F79B5', -1 '#A7D0E4', 0 '#FFFFFF', " \
  . "1 '#F7B799', 2 '#C13639', 3 '#67001F')"
sequential = "set palette defined (0 '#FFFFE5', 1 '#C7E9B4', 2 '#41B6C4', " \
  . "3 '#225EA8', 4 '#081D58')"
signed(size) = diverging . sprintf("; set cbrange [%f:%f]", -size, size)
stone = "with filledcurves y=-100 fc rgb '#C8C8C8' fs solid 1 noborder"
edge = "with lines lc 'black' lw 1.5"
dot = "with points pt 7 lc 'black'"
x1 = '{/:Italic x}_1'
x2 = '{/:Italic x}_2'
re_u = 'Re {/:Italic u}'
space = "set xlabel x1 offset 0,0.4; set ylabel x2 offset 1,0; set xtics 1; set ytics 1"
zone = "set xtics ('−π' -pi, '−π/2' -pi/2, '0' 0, 'π/2' pi/2, 'π' pi)"
only(column_number, value, y) = abs(column(column_number) - value) < 1e-9 ? y : NaN
