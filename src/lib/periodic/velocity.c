/* Tangled from noweb/engine/periodic/modes.nw: edit there. */
/* Differentiates the determinant by central differences. */
#include "periodic/velocity.h"
#include "base/guard.h"
#include "periodic/roots.h"
#include "periodic/translation.h"

static const double CLOSE = 0.02;          /* in s; the derivatives then lose two digits */
static const double CLOSE_MARGIN = 1e4;    /* on the tolerance, for still closer ones */

bool rd_has_close_branches(const rd_branches *b) {
  for (int k = 0; k < b->count; k++)
    if (rd_gap(b, k) < CLOSE) return true;
  return false;
}

typedef struct { int n; double spacing; bool by_vectors; } stencil;

static stencil stencil_for(const rd_plan *plan, const rd_branches *b, int k, double tol) {
  const rd_profile *const p = plan->profile;
  const cplx s = b->s[k];
  const double wanted = rd_has_close_branches(b) ? tol / CLOSE_MARGIN : tol / b->count;
  const double to_anomaly = cabs(rd_bloch_below(b->kappa - s * s, s, b->kappa).root[0]);
  const double room = fmin(to_anomaly, cabs(sqrt(b->kappa) - s)) / (1 + p->top - p->bottom);
  if (!rd_full_cell_fits(plan)) {
    const int n = wanted < 1e-6 ? 4 : 2;
    return (stencil){.n = n, .spacing = room * 0.15 * pow(fmax(wanted, 1e-12), 0.5 / n)};
  }
  enum { LARGE = 300 };   /* nodes; null vectors then pay, and are less noisy than D */
  if (plan->mesh->nodes > LARGE && rd_gap(b, k) >= CLOSE / 20 && tol >= 1e-11)
    return tol < 1e-9 ? (stencil){.n = 2, .spacing = room * 3e-4, .by_vectors = true}
                      : (stencil){.n = 1, .spacing = room * 1e-5, .by_vectors = true};
  if (wanted < 1e-11) return (stencil){.n = 4, .spacing = room * 5e-3};
  if (wanted < 1e-10) return (stencil){.n = 2, .spacing = room * 3e-4};
  return (stencil){.n = 1, .spacing = room * 6e-6};
}

typedef struct { rd_matrix right, left; } null_vectors;   /* or else they have no rows */

static null_vectors null_vectors_at(rd_work *w, rd_plan plan, double kappa, cplx s) {
  const int n = plan.mesh->nodes + GRAZING_ORDERS;
  const null_vectors v = {.right = rd_zeros(w, n, 1), .left = rd_zeros(w, n, 1)};
  const void *const mark = rd_mark(w);
  const rd_system *const system = rd_mode_systems(w, plan, 0, kappa, kappa - s * s, 1, &s);
  const rd_lu lu = rd_factor(w, system->matrix);
  rd_null_vector(w, &lu, false, v.right);
  rd_null_vector(w, &lu, true, v.left);
  rd_release(w, mark);
  return v;
}

static cplx value_of(rd_work *w, const rd_system *s, null_vectors v) {
  if (v.right.rows == 0) return rd_determinant(w, s);
  return rd_product(w, rd_transpose(v.left), rd_product(w, s->matrix, v.right)).at[0];
}

static cplx ratio_of_differences(rd_work *w, rd_plan plan, double kappa, cplx s,
                                 stencil t, bool second) {
  null_vectors v = {0};
  if (t.by_vectors) v = null_vectors_at(w, plan, kappa, s);
  cplx at_fixed_omega = 0, at_fixed_kappa = 0;
  double weight = -1;
  for (int j = 1; j <= t.n; j++) {
    weight *= -(t.n - j + 1.0) / (t.n + j);
    for (int side = 0; side < 2; side++) {
      const void *const mark = rd_mark(w);
      const double step = rd_sign(side) * j * t.spacing;
      const double share = weight / j * (second ? 1.0 / j : rd_sign(side));
      const cplx both[] = {s + step, s - step};
      const rd_system *const system =
          rd_mode_systems(w, plan, 0, kappa, kappa - both[0] * both[0], 2, both);
      const cplx here = value_of(w, &system[0], v);
      at_fixed_omega += share * (here - value_of(w, &system[1], v));
      at_fixed_kappa += share * here;
      rd_release(w, mark);
    }
  }
  return at_fixed_omega / at_fixed_kappa;
}

double rd_group_velocity(rd_work *w, rd_plan plan, const rd_branches *b, int k,
                         double tol) {
  const cplx s = b->s[k];
  const double same_root = 10 * fmax(plan.mesh->eps, 1e-14), compression_margin = 0.01;
  const bool meets_next = k + 1 < b->count && cabs(s - b->s[k + 1]) < same_root;
  const bool crossing = meets_next || (k > 0 && cabs(b->s[k - 1] - s) < same_root);
  if (b->kappa == PI && !crossing) return 0;
  plan.layer.reference = cabs(b->kappa - s * s);
  plan.layer.margin = compression_margin;
  const cplx ratio = ratio_of_differences(w, plan, b->kappa, s,
                                            stencil_for(&plan, b, k, tol), crossing);
  rd_require_finite(w, ratio, "a group velocity");
  const double fastest = rd_feels_frequency(plan.profile) ? (double)INFINITY : 1;
  if (!crossing) return fmin(fastest, creal(ratio) / 2);
  return (meets_next ? 1 : -1) * creal(csqrt(copysign(1, creal(ratio)) * ratio / 4));
}
