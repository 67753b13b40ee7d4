/* Tangled from noweb/engine/files/steps.nw: edit there. */
/* Turns a row for each step into vertices. */
#include "files/steps.h"

static int count_steps(const rd_point *row, int count) {
  int i = 0;
  while (i < count && row[i].x1 > 0 && row[i].x2 * row[0].x2 > 0) i++;
  return i;
}

bool rd_are_steps(const rd_point *row, int count) {
  return count > 0 && count_steps(row, count) == count;
}
static bool are_alike(const rd_point *row, int count) {
  const double most = 1.25;   /* the ratio of one step's size to another's */
  for (int i = 1; i < count; i++)
    if (fabs(log(row[i].x1 / row[0].x1)) > log(most) ||
        fabs(log(row[i].x2 / row[0].x2)) > log(most))
      return false;
  return true;
}

static bool could_be_vertices(const rd_point *row, int count) {
  bool onward = true, backward = true, square = count > 2;
  for (int i = 1; i < count; i++) {
    onward &= row[i].x1 >= row[i - 1].x1;
    backward &= row[i].x1 <= row[i - 1].x1;
    square &= (row[i].x1 == row[i - 1].x1) != (row[i].x2 == row[i - 1].x2);
    if (i > 1) square &= row[i].x1 != row[i - 2].x1 && row[i].x2 != row[i - 2].x2;
  }
  return square || ((onward || backward) && !are_alike(row, count));
}
static rd_table vertices_of(rd_work *w, rd_table steps) {
  rd_table t = {.count = 2 * steps.count + 1};
  t.point = NEW(w, rd_point, t.count);
  t.line = NEW(w, int, t.count);
  t.point[0].x2 = fmin(0, -steps.point[0].x2);
  t.line[0] = steps.line[0];
  for (int k = 1; k < t.count; k++) {
    const int step = (k - 1) / 2;
    t.point[k] = t.point[k - 1];
    if (k % 2) t.point[k].x2 += steps.point[step].x2;
    else t.point[k].x1 += steps.point[step].x1;
    t.line[k] = steps.line[step];
  }
  return t;
}
rd_table rd_steps_or_vertices(const rd_reader *reader, rd_table rows) {
  rd_point *const row = rows.point;
  const int last = rows.count - 1;
  if (rd_are_steps(row, last) && row[last].x1 == 0 && row[last].x2 * row[0].x2 > 0) {
    row[last].x1 = row[last - 1].x1;
    rd_warn(reader, "line %d: the last step has no run, and is given that of the one "
            "before", rows.line[last]);
  }
  const int steps = count_steps(row, rows.count);
  if (steps == rows.count) {
    if (could_be_vertices(row, steps))
      rd_warn(reader, "line %d: the rows could be steps or vertices, and are read as "
              "steps; for vertices, name the columns distance and height", rows.line[0]);
    return vertices_of(reader->w, rows);
  }
  const bool floor_first =
      last > 1 && rd_are_steps(row + 1, last) && are_alike(row + 1, last);
  if (steps > 0 || floor_first)
    rd_warn(reader, "line %d: the rows could be steps or vertices, and are read as "
            "vertices, since this one is no step; for steps, give each a rise and a run",
            rows.line[steps]);
  return rows;
}
