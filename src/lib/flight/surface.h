/* Tangled from noweb/engine/flight/tails.nw: edit there. */
/* The mesh of a flight, with as much floor and landing as some points need. */
#pragma once
#include "base/refine.h"
#include "boundary/wall.h"
#include "boundary/images.h"
#include "boundary/mesh.h"
#include "geometry/targets.h"

typedef struct {
  const rd_profile *profile;
  int count;                 /* of sources */
  const rd_source *given;    /* as the user gave them */
  rd_point_source *source;   /* with their images */
  bool each;                 /* a separate result for each? */
  double scale;              /* the largest strength */
} rd_flight;

/* The sources must be in the air. The array is kept without being copied. */
rd_flight rd_flight_new(rd_work *w, const rd_profile *p, int count, const rd_source *source,
                        bool each);
/* The steps, with a period of floor and of landing. */
const rd_outline *rd_flight_outline(rd_work *w, const rd_flight *f);
/* For the sources and these targets, of which there may be none. See rd_mesh_new. */
const rd_mesh *rd_flight_mesh(rd_work *w, const rd_flight *f, rd_wave wave, rd_targets t,
                              rd_accuracy *accuracy);
