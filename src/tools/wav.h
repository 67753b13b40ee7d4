#pragma once
#include "output.h"

int sample_count(const command *c, double duration, double rate);
void write_wav(const command *c, const char *path, int count, const double *signal,
               double rate);
