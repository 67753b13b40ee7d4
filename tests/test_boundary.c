/* The boundary room by itself, on obstacles in free air: nothing here is periodic. */
#include "base/kernel.h"
#include "boundary/layer.h"
#include "boundary/mesher.h"
#include "support.h"

/* Corners in clockwise order, so that the air is on the left. */
static const rd_outline *obstacle(rd_work *w, int n, const cplx *corner, double clearance) {
  rd_outline *const o = NEW(w, rd_outline, 1);
  *o = (rd_outline){.vertices = n, .edges = n, .vertex = NEW(w, rd_vertex, n), .edge = NEW(w, rd_edge, n)};
  for (int k = 0; k < n; k++) {
    const int before = (k + n - 1) % n, after = (k + 1) % n;
    o->edge[k] = (rd_edge){k, after, cabs(corner[after] - corner[k])};
    o->vertex[k] = (rd_vertex){.at = corner[k], .is_corner = true, .clearance = clearance};
    o->vertex[k].arm[0] = (rd_arm){.edge = before, .label = before, .tangent = rd_unit(corner[k] - corner[before])};
    o->vertex[k].arm[1] = (rd_arm){.edge = k, .label = k, .tangent = rd_unit(corner[after] - corner[k])};
  }
  return o;
}

/* A source inside a hard obstacle makes no field outside: the layer must cancel it exactly. */
static void silences_a_source_inside(int n, const cplx *corner, double clearance, cplx omega, double eps) {
  WORK(w);
  const cplx inside = CMPLX(0.3, 0.2);
  const rd_point_source source = {.copies = 1, .copy = {{.corner = inside}}, .strength = 1, .clearance = 0.2};
  const rd_mesh *const m = rd_mesh_new(w, obstacle(w, n, corner, clearance), 1, &source, rd_line_wave(omega),
                                       &(rd_accuracy){.eps = eps});
  const rd_layer layer = rd_layer_new(w, rd_layer_plan_new(w, m), rd_line_wave(omega), INFINITY);
  const rd_matrix density = rd_zeros(w, m->nodes, 1), weight = rd_zeros(w, 1, m->nodes);
  const rd_lu lu = rd_factor(w, rd_layer_matrix(w, &layer));
  rd_add_boundary_data(&layer, &source, 0, m->nodes, NULL, density.at);
  rd_solve(w, &lu, density);
  const cplx offset[] = {CMPLX(-3, 1), CMPLX(0.4, -1e-7), 0.61, CMPLX(-1e-9, -2e-9), 0};
  for (int i = 0; i < COUNT(offset); i++) {
    const cplx gap = offset[i] - inside, mixed = CMPLX(0.5, 2);
    cplx h[2];
    rd_hankel(omega * cabs(gap), h);
    rd_layer_weights(&layer, 0, (rd_anchored){.offset = offset[i]}, RD_VALUE, weight.at);
    CLOSE(rd_product(w, weight, density).at[0], -I / 4 * h[0], 10 * eps);
    if (i > 0) continue;
    rd_layer_weights(&layer, 0, (rd_anchored){.offset = offset[i]}, (rd_functional){mixed, 1}, weight.at);
    CLOSE(rd_product(w, weight, density).at[0], -I / 4 * (mixed * h[0] - omega * h[1] * creal(rd_unit(gap))), 10 * eps);
  }
  rd_end(w, NULL);
}

TEST(a_square) {
  const cplx corner[] = {0, I, 1 + I, 1};
  silences_a_source_inside(4, corner, 1, 2.4, 1e-11);
  silences_a_source_inside(4, corner, 1, CMPLX(15, 0.5), 1e-6);
}

TEST(an_l_shape) {
  const cplx corner[] = {0, I, 0.5 + I, 0.5 + 0.5 * I, 1 + 0.5 * I, 1};
  silences_a_source_inside(6, corner, 0.5, 3, 1e-9);
}

RUN(T(a_square), T(an_l_shape))
