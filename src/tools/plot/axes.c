/* Tangled from noweb/tools/plot/panels.nw: edit there. */
/* Chooses ranges, and lays out a panel. */
#include "axes.h"

bool drawable(double value, bool logarithmic) {
  return fabs(value) < VERY_LARGE && (!logarithmic || value > 1 / VERY_LARGE);
}

range including(range r, int count, const double *value, bool logarithmic) {
  for (int i = 0; i < count; i++)
    if (drawable(value[i], logarithmic))
      r = (range){.low = fmin(r.low, value[i]), .high = fmax(r.high, value[i])};
  return r;
}

range padded(range r, double margin, bool logarithmic) {
  const double alike = 1e-5;   /* tick labels could not tell closer ends apart */
  if (r.low > r.high) r.low = r.high = 1;
  const double size = fmax(fabs(r.low), fabs(r.high)), length = r.high - r.low;
  const bool flat = length <= alike * size + 1 / VERY_LARGE;
  const double factor = flat ? 2 : pow(r.high / r.low, margin);
  if (logarithmic) return (range){.low = r.low / factor, .high = r.high * factor};
  double pad = margin * length;
  if (flat) pad = size > 1 / VERY_LARGE ? size / 10 : 1;
  return (range){.low = r.low - pad, .high = r.high + pad};
}

double tick_step(double least) {
  const double unit = pow(10, floor(log10(least)));
  return unit * (least > 5 * unit ? 10 : least > 2 * unit ? 5 : 2);
}

static void set_axis(canvas *v, char name, range r, bool logarithmic, double most_ticks) {
  say(v, "set %crange [%.17g:%.17g]; unset logscale %c\n", name, r.low, r.high, name);
  say(v, "set format %c '%%h'; set %ctics autofreq; unset m%ctics\n", name, name, name);
  if (logarithmic) say(v, "set logscale %c\n", name);
  const double decades = logarithmic ? log10(r.high / r.low) : 0;
  if (decades > 3) {
    say(v, "set format %c '10^{%%T}'; set %ctics 1e%.0f\n", name, name,
        ceil(decades / most_ticks));
  } else if (decades > 1) {
    say(v, "set %ctics (%g)\n", name, r.low / 2);
    say(v, "do for [e = %.0f:%.0f] { set %ctics add (10.**e, 2 * 10.**e, 5 * 10.**e) }\n",
        floor(log10(r.low)), floor(log10(r.high)), name);
  } else {
    say(v, "set %ctics %g nologscale\n", name, tick_step((r.high - r.low) / most_ticks));
  }
}

void open_panel(canvas *v, const axes *a) {
  const double left = 0.95, widest = 4.35, tallest = 3.6, least = 0.7, line = 0.22;
  const double shape = (a->y.high - a->y.low) / (a->x.high - a->x.low);
  double width = widest, height = a->height > 0 ? a->height : 2.2;
  if (a->to_scale) {
    width = fmax(least, fmin(widest, tallest / shape));
    height = fmax(least, fmin(tallest, widest * shape));
  }
  const double x = left + (widest - width) / 2;
  say(v, "set label ");
  quote(v, a->title ? a->title : "", 60);
  say(v, " at screen %g / W, screen 1 - %g / H center\n", x + width / 2, v->used + 0.1);
  if (a->title) v->used += line;
  say(v, "set key at screen 0.5, screen 1 - %g / H center top horizontal\n", v->used);
  v->used += line * a->key_rows + 0.08 + height;
  say(v, "eval panel(%g, H - %g, %g, %g)\n", x, v->used, width, height);
  say(v, "eval bar(%g, H - %g, %g)\n", x + width + 0.08, v->used, height);
  v->used += 0.6;   /* for the labels below */
  set_axis(v, 'x', a->x, a->log_x, fmax(1.5, width / 0.6));
  set_axis(v, 'y', a->y, a->log_y, fmax(2, height / 0.3));
  if (a->y_in_decades)
    say(v, "set ytics ('' -400); do for [e = %.0f:%.0f] { do for [k in '1 2 5'] { set ytics "
           "add (sprintf('%%g', k * 10.**e) e + log10(k + 0.)) } }\n", floor(a->y.low),
        floor(a->y.high));
  say(v, "set cbtics autofreq; unset y2tics; unset y2label; set xlabel ");
  quote(v, a->x_label, 50);
  say(v, " offset 0,0.4\nset ylabel ");
  quote(v, a->y_label, 25);
  say(v, " offset 0.5,0\n");
  if (drawable(a->hz_for_unit, true))
    say(v, "set y2range [%g:%g]; set y2tics; set y2label 'frequency (Hz)'\n",
        a->hz_for_unit * a->y.low, a->hz_for_unit * a->y.high);
}
