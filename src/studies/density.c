/* Tangled from noweb/engine/api/sizes.nw: edit there. */
/* The density of plain-polygon beside a nose and a trough. */
#include "../plain/panels.h"

static Node block(int k, double t) {
  const cplx z[] = {0, 1, 1 - I, -1 - I, -1 + I, I};
  return on_polygon(z[(k + 5) % 6], z[k], z[(k + 1) % 6], t);
}

int main(void) {
  static Problem p = {.omega = 2, .green = free_green, .incident = free_green};
  lay_mesh(&p, &(Mesh){.curve = block, .corners = 6, .levels = 10, .longest = 0.4});
  factor(&p);
  solve(&p, -2.5);
  printf("# is_trough signed_distance re_density\n");
  for (int j = 0; j < p.count; j++) {
    const Node y = p.node[j];
    if (cabs(y.offset) < 1e-4 || (y.corner != 0 && y.corner != I)) continue;
    printf("%d %.6f %.6f\n", y.corner == 0, dot(y.offset, y.normal / I),
           creal(p.density[j]) / sqrt(y.weight));
  }
}
