/* Tangled from noweb/engine/boundary/mesher.nw: edit there. */
/* Lays out the panels of a mesh. */
#pragma once
#include "base/refine.h"
#include "boundary/mesh.h"
#include "boundary/sources.h"
#include "boundary/wall.h"

/* The most unknowns that a first mesh may have. Later ones have room to grow, so that no
   job fails half way. */
int rd_most_unknowns(const rd_outline *o, int sources);

/* The cheapest mesh that resolves these sources, for waves no shorter than this one. Its
   order exceeds the one in `accuracy`, and replaces it. If a first mesh would be too large,
   the first function returns NULL, and the second fails. */
const rd_mesh *rd_mesh_or_null(rd_work *w, const rd_outline *o, int sources,
                               const rd_point_source *source, rd_wave wave,
                               rd_accuracy *accuracy);
const rd_mesh *rd_mesh_new(rd_work *w, const rd_outline *o, int sources,
                           const rd_point_source *source, rd_wave wave,
                           rd_accuracy *accuracy);

/* What a user can do about a surface that is too long, or that has too much detail. */
typedef struct { const char *if_long, *if_detailed; } rd_advice;
#define RD_USUAL_ADVICE \
  ((rd_advice){.if_long = "a lower frequency", .if_detailed = "fewer corners"})
/* Fails, saying why the first mesh for this accuracy is too large, and what would help. */
_Noreturn void rd_refuse_mesh(rd_work *w, const rd_outline *o, int sources,
                              const rd_point_source *source, rd_wave wave, double eps,
                              rd_advice advice);

/* A mesh graded toward each vertex, with no stars. */
const rd_mesh *rd_mesh_graded(rd_work *w, const rd_outline *o, rd_grading g);
