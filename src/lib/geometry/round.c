/* Tangled from noweb/engine/geometry/round.nw: edit there. */
/* Fits an arc into each convex corner, and trims the edges beside it. */
#include "geometry/round.h"

typedef struct {
  double step;        /* of the edge's parameter, from the corner */
  cplx offset;        /* from the corner */
  cplx velocity;
  double curvature;
} contact;

/* On the edge that arrives at vertex i (arm 0), or the one that leaves it (arm 1). */
static contact contact_at(rd_ring r, int i, int arm, double step) {
  const rd_link link = rd_link_of(r, i - 1 + arm);
  const rd_curve *const c = link.side.curve;
  if (!c) {
    const cplx tangent = rd_unit(rd_link_of(r, i + arm).at - link.at);
    return (contact){.step = step, .offset = step * tangent, .velocity = tangent};
  }
  const double s = link.side.start + (arm == 0 ? link.side.length : 0);
  return (contact){.step = step, .offset = rd_chord(c, s, step),
                   .velocity = rd_velocity(c, s + step),
                   .curvature = rd_curvature(c, s + step)};
}

typedef struct { contact on[2]; double turn; } fillet;   /* the turn is 0 with no arc */
static const double SHORTEST_EDGE = 4e-9;   /* periods; a profile allows a quarter of it */

static fillet fit_ball(rd_ring r, int i, double radius) {
  enum { NEWTON_STEPS = 12 };   /* far more than a ball that fits can need */
  fillet f = {.on = {contact_at(r, i, 0, 0), contact_at(r, i, 1, 0)}};
  const double turn = carg(f.on[0].velocity * conj(f.on[1].velocity));
  const bool curved = rd_link_of(r, i - 1).side.curve || rd_link_of(r, i).side.curve;
  if (radius * turn < 2 * SHORTEST_EDGE || (curved && turn < PI / 12)) return f;
  for (int arm = 0; arm < 2; arm++)
    f.on[arm] = contact_at(
        r, i, arm, -rd_sign(arm) * radius * tan(turn / 2) / cabs(f.on[arm].velocity));
  for (int n = 0; curved && n < NEWTON_STEPS; n++) {
    cplx apart = 0, pace[2];
    for (int arm = 0; arm < 2; arm++) {
      apart -= rd_sign(arm) * (f.on[arm].offset - I * radius * rd_unit(f.on[arm].velocity));
      pace[arm] = f.on[arm].velocity * (1 + radius * f.on[arm].curvature);
    }
    for (int arm = 0; arm < 2; arm++) {
      const double step = rd_cross(apart, pace[1 - arm]) / rd_cross(pace[0], pace[1]);
      f.on[arm] =
          contact_at(r, i, arm, fmax(-MAX_EXTENT, fmin(f.on[arm].step + step, MAX_EXTENT)));
    }
  }
  f.turn = carg(f.on[0].velocity * conj(f.on[1].velocity));
  return f;
}

static const rd_curve *arc_of(rd_work *w, const fillet *f, double radius) {
  const double span_angle = 0.2;   /* radians; the first term left out is then 1e-17 */
  const int spans = (int)ceil(f->turn / span_angle);
  rd_curve *const c = NEW(w, rd_curve, 1);
  *c = (rd_curve){.spans = spans, .span = NEW(w, rd_span, spans + 1)};
  const cplx start = rd_unit(f->on[0].velocity);
  for (int j = 0; j <= spans; j++) {
    const double angle = f->turn * j / spans;
    rd_span *const span = &c->span[j];
    span->knot = radius * angle;
    span->c[0] = 2 * radius * sin(angle / 2) * start * cexp(-I * angle / 2);
    span->c[1] = start * cexp(-I * angle);
    for (int n = 2; n < CURVE_TERMS; n++) span->c[n] = span->c[n - 1] * -I / (radius * n);
  }
  return c;
}

static void add_arc(rd_work *w, rd_ring *out, rd_ring r, int i, const fillet *f,
                    double radius) {
  const rd_curve *const arc = arc_of(w, f, radius);
  const double half = radius * f->turn / 2;
  for (int arm = 0; arm < 2; arm++)
    out->link[out->count++] = (rd_link){
        .at = r.link[i].at + f->on[0].offset + rd_chord(arc, 0, arm * half),
        .line = r.link[i].line,
        .side = {.curve = arc, .start = arm * half, .length = half,
                 .lining = rd_link_of(r, i - 1 + arm).side.lining}};
}

static bool closes(const fillet *f, double radius) {
  const cplx turned = rd_unit(f->on[1].velocity) - rd_unit(f->on[0].velocity);
  const double apart = cabs(f->on[1].offset - f->on[0].offset - I * radius * turned);
  return f->on[1].step == 0 || (f->turn > 0 && f->on[1].step > 0 && f->on[0].step < 0 &&
                                apart < SHORTEST_EDGE / 4);
}

static void require_fit(rd_work *w, rd_ring r, const fillet *f, double radius) {
  const double typed = 1 + 1e-9;   /* a radius that was meant to use the whole edge */
  double worst = 0;
  int line = 0;
  for (int i = 0; i < r.count; i++) {
    const rd_link *const link = &r.link[i];
    const double length =
        link->side.curve ? link->side.length : cabs(rd_link_of(r, i + 1).at - link->at);
    const double share = (f[i].on[1].step - f[(i + 1) % r.count].on[0].step) / length;
    if (!closes(&f[i], radius))
      rd_fail(w, RD_BAD_INPUT, "the radius of rounding is too large for the corner at %s %d",
              r.noun, link->line);
    if (share <= worst) continue;
    worst = share;
    line = link->line;
  }
  if (worst > typed)
    rd_fail(w, RD_BAD_INPUT, "the radius of rounding is too large for the edge from %s %d: "
            "it can be about %.12g at most", r.noun, line, radius * cabs(r.step) / worst);
}

rd_ring rd_round(rd_work *w, rd_ring r, double radius) {
  const double most_turning = 20000;   /* radians */
  fillet *const f = NEW(w, fillet, r.count);
  double turning = 0;
  for (int i = 0; i < r.count; i++) {
    if (!r.open || (i > 0 && i < r.count - 1)) f[i] = fit_ball(r, i, radius);
    turning += f[i].turn;
  }
  require_fit(w, r, f, radius);
  if (turning > most_turning)
    rd_fail(w, RD_BAD_INPUT, "there are too many corners to round: use fewer");
  rd_ring out = r;
  out.link = NEW(w, rd_link, 3L * r.count);
  out.count = 0;
  for (int i = 0; i < r.count; i++) {
    if (f[i].turn > 0) add_arc(w, &out, r, i, &f[i], radius);
    rd_link rest = r.link[i];
    const double used = f[i].on[1].step - f[(i + 1) % r.count].on[0].step;
    if (!rest.side.curve) rest.side.length = cabs(rd_link_of(r, i + 1).at - rest.at);
    rest.at += f[i].on[1].offset;
    rest.side.start += f[i].on[1].step;
    rest.side.length -= used;
    if (used == 0 || rest.side.length > SHORTEST_EDGE / 2) out.link[out.count++] = rest;
  }
  return out;
}
