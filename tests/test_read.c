/* Files as people save them. */
#include "support.h"
#include <unistd.h>

static char path[32];

static const char *save(const char *bytes, size_t size) {
  if (*path) unlink(path);
  memcpy(path, "/tmp/raindrop-XXXXXX", 21);
  const int file = mkstemp(path);
  assert_int_equal(write(file, bytes, size), size);
  close(file);
  return path;
}

static void expect_clean(const char *bytes, size_t size) {
  const rd_point want[] = {{0, -0.17}, {0, 0}, {0.28, 1}};
  rd_point *got = NULL;
  int count = 0;
  OK(rd_points_read(save(bytes, size), &count, &got, &error));
  assert_int_equal(count, 3);
  assert_memory_equal(got, want, sizeof want);
  rd_free(got);
  unlink(path);
}

TEST(dialects_give_the_same_points) {
  const char *const text[] = {
      "0 -0.17\n0 0\n0.28 1\n", "0\t-0.17\r\n0\t0\r\n0.28\t1", "0,-0.17\r0,0\r0.28,1\r", "0, -0.17\n0, 0\n.28, +1.\n",
      "0;-0,17\n0;0\n0,28;1\n", "0\t-0,17\n0\t0\n0,28\t1\n", "\"0\",\"-0,17\"\n\"0\",\"0\"\n\"0,28\",\"1\"\n",
      "\357\273\2770 -1.7e-1\n0 0\n2.8E-01 1\n\x1A", "0 \342\210\2220.17\n0\302\2400\n0.28 1\n",
      "L\xE4nge;H\xF6he\n0;\2260,17\n;\n0;0\n0,28;1\n", "sep=;\nx;y\n0;-0.17;\n0;0;\n0.28;1;\n",
      "# note\n\nFront stairs, measured 3 May\ndistance (m),height (m)\n0,-0.17 # foot\n,\n0,0\n// a\n0.28,1\n",
      "Flight 2\nx1 x2\n0 -0.17\n% a\n0 0\n0.28 1\n", "Flight 2,\n0,-0.17\n\"# a, b\",\n0,0\n0.28,1\n",
      "2024 survey\nx y\n0 -0.17\n0 0\n0.28 1\n", "Height profile\n0 -0.17\n0 0\n0.28 1\n"};
  for (int i = 0; i < COUNT(text); i++) expect_clean(text[i], strlen(text[i]));
}

TEST(wide_encodings_give_the_same_points) {
  const char *const text = "*x\ty\r\n0\t~0.17\r\n0\t0\r\n0.28\t1\r\n";
  for (int k = 0; k < 8; k++) {
    const int width = k % 2 ? 4 : 2, big = k / 2 % 2;
    char bytes[200];
    size_t size = 0;
    for (const char *s = text + k / 4; *s; s++)
      for (int i = 0; i < width; i++)
        bytes[size++] = (char)((*s == '*' ? 0xFEFF : *s == '~' ? 0x2212 : *s) >> 8 * (big ? width - 1 - i : i));
    expect_clean(bytes, size);
  }
}

TEST(doubtful_files_name_the_line_and_the_cause) {
  const char *const bad[][2] = {
      {"0 0\nabc 1\n1 0\n", "line 2: 'abc'"}, {"0 0\r\n0.5 NaN\r\n", "line 2: 'NaN'"}, {"nan nan\n0 0\n", "line 1"},
      {"0 0\n1 1e999\n", "line 2"}, {"O.5 1\n0 0\n", "line 1: 'O.5'"}, {"x,y\nabout 0.5,1\n0,0\n", "line 2: 'about'"},
      {"x,y\n#REF!,1\n0,0\n", "line 2: '#REF!'"}, {"0,0\n#N/A,1\n", "line 2"}, {"0.5m 1m\n0 0\n", "line 1"},
      {"0.5\n0 0\n", "line 1: has one number"}, {"0,5,1,5\n", "line 1: ambiguous"}, {"0 0\n0,5\n1 0\n", "line 2: ambiguous"},
      {"1.000;2\n0,5;1\n", "ambiguous"}, {"0 0\n1 2 3\n", "line 2"}, {"0 0\n1 0\nend\n", "line 3"}, {"0 0x10\n", "line 1"},
      {"height,distance\n0,0\n0,1\n", "line 1: the height"}, {"x y\n", "no rows"}, {"", "no rows"}, {"0;0\n1,5;\n", "line 2"}};
  rd_point *points = NULL;
  int count = 0;
  for (int i = 0; i < COUNT(bad); i++) {
    REFUSED(rd_points_read(save(bad[i][0], strlen(bad[i][0])), &count, &points, &error), RD_BAD_INPUT, bad[i][1]);
    assert_non_null(strstr(error.message, path));
  }
  REFUSED(rd_points_read(save("PK\3\4\0\0abcdefgh", 14), &count, &points, &error), RD_BAD_INPUT, "not a text file");
  unlink(path);
  REFUSED(rd_points_read(path, &count, &points, &error), RD_BAD_INPUT, "No such file");
  REFUSED(rd_points_read("/dev/zero", &count, &points, &error), RD_BAD_INPUT, "64 MB");
}

TEST(redundant_and_reversed_vertices_change_nothing) {
  const char *const text[] = {"0.28 0\n0 0\n0 -0.17\n", "0 -0.17\n0 -0.17\n0 -0.1\n0 0\n0 0\n0.07 0\n0.14 0\n0.28 0\n0.28 0\n",
                              "0.1 0\n0.28 0\n0.28 0.17\n0.38 0.17\n"};
  const rd_point from = {0.05, 0.06}, to = {1, 0.05};
  for (int i = 0; i < COUNT(text); i++) {
    rd_profile *p = NULL;
    int corners = 0;
    OK(rd_profile_read(save(text[i], strlen(text[i])), &p, &error));
    (void)rd_profile_corner(p, 0, &corners);
    assert_int_equal(corners, 2);
    CLOSE(field(p, 7, from, to, 1e-10), CMPLX(-0.043211374431, 0.138476112085), 1e-10);
    rd_profile_free(p);
  }
  unlink(path);
}

TEST(impossible_profiles_are_refused) {
  const char *const bad[][2] = {
      {"# a knot\n0 0\n0.8 1\n0.8 0.2\n0.2 1\n1 0\n", "crosses itself, at the edge from line"},
      {"0 0\n0.5 0\n0.5 1\n0.5 0\n1 0\n", "touches itself"}, {"0 0\n0 1\n1.5 1\n1.5 0.5\n0.5 0.5\n0.5 0\n1 0\n", "itself"},
      {"0 0\n", "two vertices"}, {"0 0\n1 1\n0 0\n", "one period along"}, {"0 0\n0.5 -99\n1 0\n", "50 periods"}};
  rd_profile *p = NULL;
  for (int i = 0; i < COUNT(bad); i++)
    REFUSED(rd_profile_read(save(bad[i][0], strlen(bad[i][0])), &p, &error), RD_BAD_INPUT, bad[i][1]);
  unlink(path);
  REFUSED(rd_profile_new(3, (rd_point[]){{0, 0}, {NAN, 1}, {1, 0}}, &p, &error), RD_BAD_INPUT, "vertex 2");
}

RUN(T(dialects_give_the_same_points), T(wide_encodings_give_the_same_points),
    T(doubtful_files_name_the_line_and_the_cause), T(redundant_and_reversed_vertices_change_nothing),
    T(impossible_profiles_are_refused))
