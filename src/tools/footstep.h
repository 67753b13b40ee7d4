/* Tangled from noweb/tools/footstep.nw: edit there. */
/* A pulse, its sources and its listeners, as raindrop-impulse is told of them. */
#pragma once
#include "request.h"

typedef struct {
  sources from;
  points to;
  const rd_space *space;   /* or NULL for line sources */
  double width;            /* of a Gaussian pulse, in seconds */
  double band;             /* of a flat one in its place, in hertz; or 0 */
} footstep;

footstep read_footstep(const command *c);
/* The value of --duration, or one long enough for this footstep. */
double read_duration(const command *c, const footstep *f);
/* Refuses if no sound has reached this listener by the end. */
void require_arrival(const command *c, const footstep *f, int listener, double duration);
/* Puts the footstep into the command's problem. */
void set_footstep(const command *c, const footstep *f);
/* The pressure at each listener in turn, from the sample `first` on. */
double *listen_to(const command *c, const footstep *f, int first, int samples, double rate);
/* From now on, warns if the work will take long. */
void watch_the_pace(const command *c);

/* Writes the pressure at all the targets, at the times that the command gives. */
void write_snapshots(const command *c, const footstep *f);
/* The same footstep, with a source on each tread of a climb. */
footstep on_every_tread(const command *c, footstep f);
