/* Tangled from noweb/tools/footstep.nw: edit there. */
/* A pulse, its sources and its listeners, as raindrop-impulse is told of them. */
#pragma once
#include "request.h"

typedef struct {
  sources from;
  points to;
  const rd_space *space;   /* or NULL for line sources */
  double width;            /* of the pulse, in seconds */
} footstep;

footstep read_footstep(const command *c);
/* The value of --duration, or one long enough for this footstep. */
double read_duration(const command *c, const footstep *f);
/* Refuses if no sound has reached this listener by the end. */
void require_arrival(const command *c, const footstep *f, int listener, double duration);
/* The pressure at each listener, one signal after another. */
double *listen_to(const command *c, const footstep *f, int samples, double rate);
/* Puts the footstep into the command's problem, and will warn of a long wait. */
void set_footstep(const command *c, const footstep *f);

/* Writes the pressure at all the targets, at the times that the command gives. */
void write_snapshots(const command *c, const footstep *f);
/* The same footstep with ear and foot exchanged, and a target on each tread of a climb. */
footstep from_every_tread(const command *c, const footstep *f);
