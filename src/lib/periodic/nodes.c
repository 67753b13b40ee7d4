/* Tangled from noweb/engine/periodic/plan.nw: edit there. */
/* Lists the nodes of a mesh. */
#include "periodic/nodes.h"
#include "boundary/mesher.h"
#include "periodic/plan.h"
#include "geometry/outline.h"

rd_node *rd_list_nodes(rd_work *w, const rd_profile *p, const rd_grading *grading,
                       double omega, double tol, int *count) {
  const rd_mesh *const m = grading
                               ? rd_mesh_graded(w, rd_outline_of(w, p), *grading)
                               : rd_period_mesh(w, p, (rd_sources){0}, rd_line_wave(omega),
                                                &(rd_accuracy){.eps = tol});
  *count = m->nodes;
  return rd_mesh_nodes(w, m, p->period);
}
