/* Tangled from noweb/engine/boundary/panel.nw: edit there. */
/* Gives a source its image, or the strength that it has in a corner. */
#include "boundary/images.h"

/* An image must be safely inside the solid, so far from every other edge. */
static const double IMAGE_SHARE = 1.0 / 3;
/* Higher sources are resolved by the panels anyway, and a deep image would cost terms. */
static const double IMAGE_HEIGHT = 0.2;

rd_point_source rd_point_source_at(rd_proximity near, cplx strength) {
  rd_point_source s = {.copies = 1, .copy = {near.place, near.place}, .strength = strength,
                       .own = {near.arm[0], near.arm[1]}, .gap = near.gap,
                       .clearance = near.next_gap};
  const cplx tangent = near.arm[0].tangent;
  if (near.next_gap == 0) {
    s.strength *= 2 * PI / near.air_angle;
    s.own_edges = 2;
  } else if (near.gap < fmin(IMAGE_SHARE * near.next_gap, IMAGE_HEIGHT)) {
    s.copy[1].offset = near.arm[0].curve ? near.place.offset - 2 * near.gap * I * tangent
                                         : tangent * tangent * conj(near.place.offset);
    s.copies = 2;
    s.own_edges = 1;
  }
  return s;
}
