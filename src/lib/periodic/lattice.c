/* Tangled from Raindrop's book: edit noweb/engine/periodic/local.nw and the chapters that add to it. */
/* Integrates for the lattice sums, and sums their local expansion. */
#include "periodic/lattice.h"
#include "base/kernel.h"

/* The recurrence starts this far out, to forget its start to full precision. */
enum { TRANSITION_WIDTHS = 8, SPARE_STEPS = 8 };

/* Fills y[0..order], and then `next`, with a multiple of the y_n. Returns the factor that
   corrects it. */
static cplx run_downward(cplx z, int order, cplx *y, cplx *next) {
  const double size = sqrt(rd_abs2(z));
  const int start = rd_max(order + 1, (int)(size + TRANSITION_WIDTHS * cbrt(size)));
  const cplx quarter_square = z * z / 4;
  const cplx minus_iz = CMPLX(cimag(z), -creal(z));
  cplx above = 1, here = 1, sum = 1;
  for (int n = start + SPARE_STEPS; n > 0; n--) {
    const cplx below = here - quarter_square * (1.0 / (n * (n + 1.0))) * above;
    sum = below + minus_iz * (0.5 / n) * sum;
    if (n - 1 <= order) y[n - 1] = below;
    else *next = below;
    above = here;
    here = below;
  }
  return cexp(-I * z) / (2 * sum - here);
}

rd_next_waves rd_local_waves(cplx omega, double scale, cplx x, int order, cplx *wave) {
  cplx next = 0;
  const cplx correction = run_downward(omega * sqrt(rd_abs2(x)), order, wave, &next);
  const cplx up = omega / (2 * scale) * x;
  const cplx down = -omega / (2 * scale) * conj(x);
  cplx positive = correction, negative = correction;   /* the factors of y_n */
  wave[0] *= correction;
  for (int n = 1; n <= order; n++) {
    negative *= down * (1.0 / n);
    positive *= up * (1.0 / n);
    wave[-n] = wave[n] * negative;
    wave[n] *= positive;
  }
  negative *= down * (1.0 / (order + 1));
  positive *= up * (1.0 / (order + 1));
  return (rd_next_waves){.below = next * negative, .above = next * positive};
}

/* Lattice sums by the midpoint rule, corrected for the poles near a Wood anomaly. */
#include "base/budget.h"

static const double FAR_RADII = 3.8;   /* from the centre to that of the first far cell */

int rd_near_cells(double radius) { return rd_max(1, (int)ceil(FAR_RADII * radius - 1)); }

static double debye(int n, double z) {
  return n > z ? n * acosh(n / z) - sqrt(n * n - z * z) : 0;
}

/* P, for targets within `radius` and sources beyond `gap`. */
static int highest_term(double omega, double radius, double gap, double exponent) {
  int n = 2;
  while (debye(n, omega * radius) - debye(n, omega * gap) < exponent - log(FOR_TERMS)) n++;
  return n;
}

static const double LARGEST_SWELL = 2;   /* its logarithm; this costs under one digit */
static const double TWO_PI_STRIP = 2.6;  /* 2 pi b, for a strip of b = 0.41 */
static const double RULE_MARGIN = 3;     /* on the exponent, for the integrand's size */

static void choose_rule(rd_lattice *t, double omega, double radius, double exponent) {
  t->direct = rd_max(t->near, (int)(omega * radius * radius / LARGEST_SWELL));
  t->stretch = sqrt(fmin(omega, 1.0 / (t->direct + 1)));
  t->step = TWO_PI_STRIP / (exponent + RULE_MARGIN);
  const double last_t = sqrt((exponent + RULE_MARGIN + 2 * t->order) / (t->direct + 1));
  t->nodes = (int)ceil(asinh(last_t / t->stretch) / t->step);
}

static void tabulate_integrand(const rd_lattice *t) {
  const double s = t->scale;
  const cplx front = 2 * t->step * t->stretch * (1 - I) / (PI * csqrt(t->omega));
  for (int j = 0; j < t->nodes; j++) {
    const double v = (j + 0.5) * t->step;
    const double t_squared = pow(t->stretch * sinh(v), 2);
    const double gaussian = exp(-(t->direct + 1) * t_squared);
    const cplx excess = I * t_squared / t->omega;   /* zeta - 1 */
    const cplx s_zeta = s * (1 + excess);
    cplx *const entry = rd_column(t->table, j);
    entry[0] = front * cosh(v) * gaussian / rd_sqrt(1 + excess / 2);
    entry[1] = s_zeta * entry[0];
    for (int n = 1; n < 2 * t->order; n++)
      entry[n + 1] = 2 * s_zeta * entry[n] - s * s * entry[n - 1];
    t->complement[j] = -expm1(-t_squared);
  }
}

static int column_of_image(const rd_lattice *t, int m) {
  return t->nodes + m - (t->near + 1);
}

static void tabulate_images(const rd_lattice *t) {
  const double s = t->scale;
  for (int m = t->near + 1; m <= t->direct; m++) {
    const cplx z = t->omega * m;
    cplx *const entry = rd_column(t->table, column_of_image(t, m));
    rd_hankel(z, entry);
    entry[1] *= I * s;
    for (int n = 1; n < 2 * t->order; n++)
      entry[n + 1] = s * (2 * I * n / z * entry[n] + s * entry[n - 1]);
  }
}

static const double FINEST_EPS = 1e-16;   /* rounding would hide anything finer */

rd_lattice rd_lattice_new(rd_work *w, cplx omega, double reference, double radius,
                          double eps) {
  const double exponent = -log(fmax(eps, FINEST_EPS));
  rd_lattice t = {.omega = omega, .eps = eps, .near = rd_near_cells(radius),
                  .scale = fmin(1, reference), .damped = cimag(omega) * radius > 1};
  t.order = highest_term(reference, radius, t.near + 1 - radius, exponent);
  choose_rule(&t, reference, radius, exponent);
  t.complement = NEW(w, double, t.nodes);
  t.table = rd_zeros(w, 2 * t.order + 1, t.nodes + t.direct - t.near);
  tabulate_integrand(&t);
  tabulate_images(&t);
  return t;
}

static void weigh_columns(const rd_lattice *t, const rd_bloch *b, int side, cplx *weight) {
  const cplx beta = b->root[side] * b->root[side];
  const cplx half_phase = cexp(I * beta / 2);
  const cplx phase = half_phase * half_phase;
  const cplx one_minus_phase = -2 * I * csin(beta / 2) * half_phase;
  const cplx numerator = cexp(I * (t->direct + 1) * beta);
  for (int j = 0; j < t->nodes; j++)
    weight[j] = numerator * rd_reciprocal(one_minus_phase + phase * t->complement[j]);
  for (int m = t->near + 1; m <= t->direct; m++)
    weight[column_of_image(t, m)] = cexp(I * m * rd_sign(side) * b->kappa);
}

bool rd_lattice_cancels(const rd_lattice *t, cplx kappa) {
  const double allowed = fmax(10 * t->eps, 1e-12);
  const double growth = fabs(cimag(kappa)) - fabs(cimag(t->omega));
  return t->direct > t->near && DBL_EPSILON * exp((t->direct + 1) * growth) > allowed;
}

static void correct_for_pole(const rd_lattice *t, cplx q, cplx tau, cplx tau_over_q,
                             cplx *integral) {
  const double s = t->scale;
  const cplx zeta = 1 - q * q / t->omega;
  const cplx c = rd_sqrt((1 + zeta) / 2);
  const cplx front = rd_sqrt(2 / t->omega);
  const cplx b = front * q * (1 + I * tau) / (t->omega * c);
  const cplx a = front * I * tau_over_q + b / (2 + 2 * c);
  cplx previous = 1 / s, quotient = 0;   /* s^n Q_n, for n - 1 and n */
  double power = 1;                      /* s^n */
  for (int n = 0; n < t->table.rows; n++) {
    integral[n] += power * a - b * quotient;
    const cplx next = s * (2 * (zeta * quotient + power) - s * previous);
    previous = quotient;
    quotient = next;
    power *= s;
  }
}

/* Above this Im v a pole is well outside the strip that the rule counts on. */
static const double DISTANT_POLE = 0.55;

static void make_regular(const rd_lattice *t, cplx q, cplx *integral) {
  const cplx tilt = (1 + I) / sqrt(2) / t->stretch;
  const cplx pole = casinh(tilt * q);
  const bool close = cimag(pole) < DISTANT_POLE;
  if (close) {
    const cplx tau = ctan(PI * pole / t->step);
    const cplx tau_over_q = q == 0 ? PI * tilt / t->step : tau / q;
    correct_for_pole(t, q, tau, tau_over_q, integral);
  }
  if (close != t->damped) return;   /* the grazing order is out, or in, as it should be */
  const cplx grazing = rd_sqrt(2 / t->omega) * (1 / q);
  double factor = t->damped ? 1 : -1;   /* times a power of the scale */
  for (int n = 0; n < t->table.rows; n++) {
    integral[n] += factor * grazing;
    factor *= t->scale;
  }
}

cplx *rd_lattice_sums(rd_work *w, const rd_lattice *t, const rd_bloch *b) {
  if (rd_lattice_cancels(t, b->kappa))
    rd_fail(w, RD_INACCURATE, "at this frequency rounding swamps a row of sources with so "
            "complex a kappa: use a smaller imaginary part, or a lower frequency");
  cplx *const sum = NEW(w, cplx, t->table.rows);
  const rd_matrix weight = rd_zeros(w, t->table.cols, 1);
  for (int side = 0; side < 2; side++) {
    weigh_columns(t, b, side, weight.at);
    cplx *const bracket = rd_product(w, t->table, weight).at;
    make_regular(t, b->root[side], bracket);
    cplx power = 1;   /* of -i for the right end of the row, and of i for the left */
    for (int n = 0; n < t->table.rows; n++) {
      sum[n] += power * bracket[n];
      power *= -I * rd_sign(side);
    }
  }
  return sum;
}

/* Sums the Green's function by Rayleigh orders, or by near images and lattice sums. */

static cplx by_orders(const rd_bloch *b, double x1, double height, double eps) {
  cplx value = 0;
  for (int ordinal = rd_order_count(b->omega, height, eps) - 1; ordinal >= 0; ordinal--) {
    const rd_order o = rd_order_at(b, ordinal);
    value += I / (2 * o.k) * cexp(I * (o.kappa * x1 + o.k * height));
  }
  return value;
}

static cplx far_images(rd_work *w, const rd_lattice *t, const rd_bloch *b, cplx x) {
  const int highest = 2 * t->order;
  const cplx *const regular = rd_lattice_sums(w, t, b);
  cplx *const wave = NEW(w, cplx, 2 * highest + 1) + highest;
  (void)rd_local_waves(t->omega, t->scale, x, highest, wave);
  cplx grazing = t->damped ? 0 : csqrt(2 / t->omega);   /* times (-i s)^n */
  cplx value = 0;
  for (int n = 0; n <= highest; n++) {
    const double parity = rd_sign(n % 2);
    const cplx whole = regular[n] + grazing * (1 / b->root[0] + parity / b->root[1]);
    const cplx pair = n > 0 ? wave[n] + parity * wave[-n] : wave[0];
    value += I / 4 * whole * pair;
    grazing *= -I * t->scale;
  }
  return value;
}

static const double LEAST_RADIUS = 0.5;   /* a smaller disc would save no near image */
static const double LEAST_HEIGHT = 1e-4;  /* it takes 100,000 orders */

static cplx by_images(rd_work *w, const rd_bloch *b, cplx x, double eps) {
  const double radius = fmax(LEAST_RADIUS, cabs(x) / 2);
  const int near = rd_near_cells(radius);
  const double fading = cimag(b->omega) * (near + 0.5) - fabs(cimag(b->kappa)) * (near + 1);
  cplx value = 0;
  if (fading < -log(eps)) {
    const rd_lattice t = rd_lattice_new(w, b->omega, cabs(b->omega), radius, eps);
    if (rd_lattice_cancels(&t, b->kappa) && fabs(cimag(x)) >= LEAST_HEIGHT)
      return by_orders(b, creal(x), fabs(cimag(x)), eps);
    value = far_images(w, &t, b, x);
  }
  for (int m = -near; m <= near; m++) {
    const cplx phi = x == m ? I / 4 : rd_phi(b->omega, cabs(x - m));
    value += cexp(I * m * b->kappa) * phi;
  }
  return value;
}

static const double ORDERS_HEIGHT = 1;   /* above it, a dozen evanescent orders suffice */

cplx rd_green(rd_work *w, const rd_bloch *b, cplx x, double eps) {
  const double cell = round(creal(x));
  const double height = fabs(cimag(x));
  const cplx value = height > ORDERS_HEIGHT ? by_orders(b, creal(x) - cell, height, eps)
                                            : by_images(w, b, x - cell, eps);
  return value * cexp(I * b->kappa * cell);
}
