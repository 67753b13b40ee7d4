#!/bin/bash
# scripts/check-rooms passes a tiny sound library, and names each fault planted in it.
# shellcheck source=tests/support.sh
. tests/support.sh

# Usage: write FILE-UNDER-LIB [LINE]...
write() {
  mkdir -p "src/lib/${1%/*}" "obj/lib/${1%/*}"
  printf '%s\n' '/* Tangled. */' '/* A purpose. */' "${@:2}" >"src/lib/$1"
  [[ $1 == *.h ]] || cc -Isrc/lib -c "src/lib/$1" -o "obj/lib/${1%.c}.o"
}
sound_library() {
  rm -rf src obj
  write base/matrix.h 'typedef int matrix;'
  write boundary/plane.h 'int plane(void);'
  write boundary/mesh.h '#include "base/matrix.h"'
  write periodic/field.h '#include "boundary/plane.h"' 'int field(void);'
  write periodic/field.c '#include "periodic/field.h"' 'int field(void) { return 1; }'
  write sound/path.h '#include "boundary/plane.h"'
  write api/pulse.c '#include "periodic/field.h"' 'int pulse(void) { return field(); }'
}
rooms() { "$project/scripts/check-rooms" src obj cc -Isrc/lib; }
# Usage: caught MESSAGE
caught() { fails rooms 2>log; grep "$1" log; sound_library; }

a_sound_library_passes() {
  sound_library
  rooms
}
check a_sound_library_passes

rooms_are_kept_in_order() {
  sound_library
  write base/up.h '#include "boundary/plane.h"'
  caught 'base/ may not use boundary/'
  write geometry/up.c 'int pulse(void);' 'int up(void) { return pulse(); }'
  caught 'uses pulse of api/pulse.c, but geometry/ may not'
  write flight/flight.h '#include "periodic/field.h"'
  caught 'flight/ may not use periodic/'
  write attic/box.h
  caught 'no known room'
}
check rooms_are_kept_in_order

sound_sees_no_panels_matrices_or_solvers() {
  sound_library
  write boundary/plane.h '#include "base/matrix.h"'
  caught 'path.h includes boundary/plane.h, .* base/matrix.h, which sound/ may not see'
  write sound/chirp.h '#include "boundary/mesh.h"'
  caught 'boundary/mesh.h, which sound/ may not see'
  write sound/chirp.h '#include "periodic/field.h"'
  caught 'periodic/field.h, which sound/ may not see'
}
check sound_sees_no_panels_matrices_or_solvers

only_the_wall_looks_into_a_material() {
  sound_library
  write geometry/material.h 'int admittance(void);'
  write boundary/wall.h '#include "geometry/material.h"'
  rooms
  write periodic/modes.h '#include "geometry/material.h"'
  caught 'only the wall may look into a material'
}
check only_the_wall_looks_into_a_material

a_cycle_cannot_hide_behind_a_header() {
  sound_library
  write periodic/field.c 'int below(void);' 'int field(void) { return below(); }'
  write periodic/below.c '#include "periodic/field.h"' 'int below(void) { return 1; }'
  caught 'a cycle: .*field.c uses below'
}
check a_cycle_cannot_hide_behind_a_header

files_can_be_read_alone() {
  sound_library
  write base/lu.h 'matrix factor(void);'
  caught 'lu.h does not compile alone'
  sed -i 2d src/lib/periodic/field.c
  caught 'field.c does not open with a comment'
}
check files_can_be_read_alone
finish
