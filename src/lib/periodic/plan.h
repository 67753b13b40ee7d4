/* Tangled from noweb/engine/periodic/plan.nw: edit there. */
/* One period, meshed: everything about a cell that does not depend on the frequency. */
#pragma once
#include "base/refine.h"
#include "boundary/layer.h"
#include "geometry/profile.h"
#include "boundary/sources.h"

/* The matching height is at least so many periods above the highest corner. */
#define RD_LEAST_HEADROOM 0.25

typedef struct {
  const rd_profile *profile;
  rd_sources sources;
  const rd_mesh *mesh;      /* of one period */
  double matching_height;   /* in periods; above it the field is a Rayleigh expansion */
  rd_layer_plan layer;      /* what the corners need */
} rd_plan;

/* Is this point, in the user's unit, at or below the matching height? */
static inline bool rd_is_below(const rd_plan *plan, rd_point x) {
  return x.x2 / plan->profile->period <= plan->matching_height;
}

/* Fails if a cell of this radius is too many wavelengths across. */
void rd_check_disc(rd_work *w, cplx omega, double radius);
/* The adaptive mesh of one period; see rd_mesh_new. */
const rd_mesh *rd_period_mesh(rd_work *w, const rd_profile *p, rd_sources sources,
                              rd_wave wave, rd_accuracy *accuracy);
/* A plan on a given mesh, and on the adaptive one. */
rd_plan rd_plan_on(rd_work *w, const rd_profile *p, rd_sources sources, const rd_mesh *m);
rd_plan rd_plan_new(rd_work *w, const rd_profile *p, rd_sources sources, double omega,
                    rd_accuracy *accuracy);
