/* Tangled from noweb/engine/boundary/wall.nw: edit there. */
/* What a plane problem needs to know of the sound. */
#pragma once
#include "base/arithmetic.h"

/* Both are in radians for each period. */
typedef struct {
  cplx wavenumber;       /* in the Helmholtz equation */
  cplx omega;            /* the frequency, which sets the admittances of the walls */
  double loss_removed;   /* the share of their absorption to leave out; usually 0 */
  bool is_mode;          /* then a complex omega continues the real ones, and is no pulse */
} rd_wave;

/* A wave that does not vary along the noses. */
static inline rd_wave rd_line_wave(cplx omega) {
  return (rd_wave){.wavenumber = omega, .omega = omega};
}
