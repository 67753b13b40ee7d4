/* Tangled from noweb/engine/geometry/assemble.nw, noweb/engine/geometry/build.nw: edit there. */
/* The public functions that make a profile, and each step of its finish. */
#include "geometry/build.h"
#include "base/workspace.h"
#include "geometry/assemble.h"
#include "geometry/bands.h"
#include "geometry/material.h"
#include "geometry/ring.h"
#include "geometry/round.h"
#include "geometry/smooth.h"

rd_status rd_profile_staircase(double rise, double run, rd_profile **profile,
                               rd_error *error) {
  RD_BEGIN(w, error);
  if (!profile) rd_fail(w, RD_BAD_INPUT, "the pointer for the result is NULL");
  if (!(rise >= 0 && run > 0))
    rd_fail(w, RD_BAD_INPUT, "a step needs a positive run and no negative rise");
  const rd_point foot = {.x1 = 0, .x2 = -rise};
  const rd_point nose = {.x1 = 0, .x2 = 0};
  const rd_point back = {.x1 = run, .x2 = 0};
  const rd_point step[] = {foot, nose, back};
  *profile = rd_profile_build(w, (rd_listing){.count = 3, .vertex = step});
  return rd_end(w, error);
}

rd_status rd_profile_new(int count, const rd_point *vertices, rd_profile **profile,
                         rd_error *error) {
  RD_BEGIN(w, error);
  if (!vertices) rd_fail(w, RD_BAD_INPUT, "the list of vertices is NULL");
  if (!profile) rd_fail(w, RD_BAD_INPUT, "the pointer for the result is NULL");
  *profile = rd_profile_build(w, (rd_listing){.count = count, .vertex = vertices});
  return rd_end(w, error);
}

void rd_profile_free(rd_profile *profile) {
  if (profile && profile->sharers-- == 0) rd_discard(profile->memory);
}

/* Takes a list of vertices through each step of its finish. */

static cplx middle_of_tread(rd_ring r) {
  const double for_height = 1e-6, for_descent = 1e-9;   /* only enough to settle ties */
  const cplx level = conj(rd_unit(r.step));             /* horizontal, on site */
  double best = -INFINITY;
  cplx middle = 0;
  for (int k = 0; k < r.count; k++) {
    const cplx a = r.link[k].at, b = rd_link_of(r, k + 1).at;
    const double score =
        rd_dot(level, b - a) + for_height * cimag(a + b) + for_descent * cimag(a - b);
    if (score > best) middle = (a + b) / 2;
    best = fmax(best, score);
  }
  return middle;
}

static void find_treads(rd_work *w, rd_profile *p) {
  enum { MANY = 200 };           /* corners */
  const double heavily = 0.02;   /* periods */
  const rd_finish *const f = &p->listing.finish;
  rd_ring r = rd_ring_tidy(rd_ring_new(w, &p->listing, NULL));
  const bool detailed = r.count > MANY || f->smooth || f->simplify > 0;
  if (detailed) r = rd_simplify(w, r, heavily);
  p->tread = NEW(w, cplx, (long)r.count * rd_max(1, f->flight));
  p->tread[0] = middle_of_tread(r);
  p->treads = 1;
  if (p->finite) {
    const cplx level = conj(rd_unit(r.step));
    const double nearly_level = 0.87;   /* the cosine of 30 degrees */
    double widest = 0;
    int each = 0;
    for (int k = 0; k < r.count; k++)
      widest = fmax(widest, rd_dot(level, rd_link_of(r, k + 1).at - r.link[k].at));
    for (int k = 0; k < r.count; k++) {
      const cplx edge = rd_link_of(r, k + 1).at - r.link[k].at;
      if (rd_dot(level, edge) >= fmax(widest / 2, nearly_level * cabs(edge)))
        p->tread[each++] = r.link[k].at + edge / 2;
    }
    each = rd_max(each, 1);
    p->treads = each * f->flight;
    for (int i = each; i < p->treads; i++) p->tread[i] = p->tread[i - each] + 1;
    for (int i = 0; p->slope < 0 && i < p->treads / 2; i++) {   /* it was listed going down */
      const cplx top = p->tread[i];
      p->tread[i] = p->tread[p->treads - 1 - i];
      p->tread[p->treads - 1 - i] = top;
    }
  }
  for (cplx *x = p->tread; (detailed || p->curved) && x < p->tread + p->treads; x++)
    *x = rd_foot_of(p, *x - (p->finite ? 0 : round(creal(*x) - p->middle))).at;
}

static const void *copy_of(rd_work *w, const void *array, int count, size_t size) {
  return array ? memcpy(rd_allocate(w, count, size), array, (size_t)count * size) : NULL;
}

static rd_listing copy_listing(rd_work *w, rd_listing l) {
  l.vertex = copy_of(w, l.vertex, l.count, sizeof *l.vertex);
  l.line = copy_of(w, l.line, l.count, sizeof *l.line);
  l.finish.material =
      copy_of(w, l.finish.material, l.finish.materials, sizeof(rd_material));
  l.model = copy_of(w, l.model, l.models, sizeof *l.model);
  l.model_of = copy_of(w, l.model_of, l.finish.materials, sizeof *l.model_of);
  return l;
}

rd_profile *rd_profile_build(rd_work *w, rd_listing listed) {
  const rd_finish *const f = &listed.finish;
  if (listed.count < 2) rd_fail(w, RD_BAD_INPUT, "a profile needs at least two vertices");
  rd_need(w, f->materials, f->material, "material");
  const void *const mark = rd_mark(w);
  listed = copy_listing(w, listed);
  rd_ring r = rd_ring_new(w, &listed, rd_linings_of(w, &listed));
  const double period = cabs(r.step);
  if (f->simplify > 0) r = rd_simplify(w, r, f->simplify / period);
  if (f->smooth) rd_smooth(w, r, rd_noise_of(&listed, period));
  r = f->flight ? rd_flight_ring(w, r, f->flight) : rd_ring_tidy(r);
  const bool level = r.open && r.count == 3;   /* its one corner must not be tidied away */
  if (f->round > 0 && !level) r = rd_ring_tidy(rd_round(w, r, f->round / period));
  rd_profile *const p = rd_assemble(w, r);
  p->listing = listed;
  find_treads(w, p);
  p->memory = rd_detach(w, mark);
  return p;
}

static rd_status try_finish(const rd_profile *profile, rd_finish finish,
                            rd_profile **finished, rd_error *error) {
  RD_BEGIN(w, error);
  RD_NEED(w, profile);
  RD_NEED(w, finished);
  if (!(finish.simplify >= 0 && finish.round >= 0 &&
        isfinite(finish.simplify + finish.round)))
    rd_fail(w, RD_BAD_INPUT,
            "the distance to simplify by and the radius of rounding must be "
            "finite, and not negative");
  rd_listing listed = profile->listing;
  if (listed.model_of && finish.materials == 0) {
    finish.materials = listed.finish.materials;
    finish.material = listed.finish.material;
    finish.speed = listed.finish.speed;
  } else {
    listed.model_of = NULL;
  }
  listed.finish = finish;
  *finished = rd_profile_build(w, listed);
  return rd_end(w, error);
}

rd_status rd_profile_finish(const rd_profile *profile, rd_finish finish,
                            rd_profile **finished, rd_error *error) {
  enum { HALVINGS = 8 };
  const rd_status status = try_finish(profile, finish, finished, error);
  for (int i = 0; status == RD_BAD_INPUT && finish.simplify > 0 && i < HALVINGS; i++) {
    finish.simplify /= 2;
    if (try_finish(profile, finish, finished, NULL) != RD_OK) continue;
    if (error) *error = (rd_error){0};
    return RD_OK;
  }
  return status;
}
