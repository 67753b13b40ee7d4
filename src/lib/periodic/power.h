/* Tangled from noweb/engine/periodic/balance.nw: edit there. */
/* Where the power of point sources over a periodic surface goes. */
#pragma once
#include "base/workspace.h"

/* One budget, or with `each` one for every source, to the tolerance. The sources must be in
   the air, and omega is in radians for each period. */
void rd_find_budgets(rd_work *w, const rd_profile *profile, double omega, int count,
                     const rd_source *source, bool each, double tol, rd_budget *budget,
                     double *absorbed);
