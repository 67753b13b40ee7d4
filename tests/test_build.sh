#!/bin/bash
# The Makefile's promises, tried on a copy of the project.
# shellcheck source=tests/support.sh
. tests/support.sh
copy_project copy
cd copy || exit 1
goals=(figures/dispersion.png figures/mesh.png)
rebuilt() { make -j2 "${goals[@]}" CFLAGS=-O0 | sed '/^make/d; /^kept/d' | grep -oE '(data|figures|build/obj)/[a-z/.-]*' | sort -u; }
# Usage: chapter_of FILE-UNDER-SRC
chapter_of() { grep -rlxF "<<$1>>=" noweb | sort | sed -n 1p; }
# Usage: add_line FILE-UNDER-SRC TEXT
add_line() { printf '<<%s>>=\n%s\n@\n' "$1" "$2" >>"$(chapter_of "$1")"; }

src_is_a_fresh_tangle() {
  scripts/tangle fresh
  diff -r fresh src
}
check src_is_a_fresh_tangle

the_tangle_keeps_its_promises() {
  mkdir -p small/noweb/part
  cp -r scripts small
  cd small || exit 1
  printf '<<a/utf8.c>>=\n\tx\n\t<<Two lines>>\n@\n<<old.c>>=\n@\n' >noweb/1.nw
  printf '<<Two lines>>=\ny\nz\n@\n' >noweb/part/2.nw
  echo 1.nw >noweb/contents
  fails scripts/tangle out 2>log
  grep 'part/2.nw is not listed' log
  printf '%s\n' '# A remark.' 1.nw '' part/2.nw 3.nw >noweb/contents
  fails scripts/tangle out 2>log
  grep '3.nw is missing' log
  touch noweb/3.nw
  scripts/tangle out
  printf '/* Tangled from noweb/1.nw, noweb/part/2.nw: edit there. */\n\tx\n\ty\n\tz\n' |
    cmp - out/a/utf8.c
  touch -d 2001-01-01 out/a/utf8.c
  sed -i s/old.c/new.c/ noweb/1.nw
  scripts/tangle out
  [ "$(find out -type f -newermt 2002-01-01)" = out/new.c ]
  sed -i s/z/w/ noweb/part/2.nw
  ln -s /dev/full out/a/utf8.c.part
  fails scripts/tangle out
  rm out/a/utf8.c.part
  printf '<<Forgotten>>=\n@\n' >noweb/3.nw
  fails scripts/tangle out 2>log
  grep 'Forgotten.*never used' log
  printf '<<b.c>>=\n<<Unwritten>>\n@\n' >noweb/3.nw
  fails scripts/tangle out
  grep z out/a/utf8.c
}
check the_tangle_keeps_its_promises

a_second_run_does_nothing() {
  rm -rf src data figures
  rebuilt | grep -x data/dispersion.dat
  [ -z "$(rebuilt)" ]
  make -q "${goals[@]}" CFLAGS=-O0
}
check a_second_run_does_nothing

edits_rebuild_only_what_they_touch() {
  cp figures/dispersion.png before.png
  echo 'A new remark.' >>"$(chapter_of raindrop.h)"
  [ -z "$(rebuilt)" ]
  sed -i "/^<<plots.dispersion.gp>>=/a set label 99 'new' at screen 0.5, 0.5 front" \
    "$(chapter_of plots/dispersion.gp)"
  [ "$(rebuilt)" = figures/dispersion.png ]
  fails cmp figures/dispersion.png before.png
  add_line tools/raindrop-dispersion.c '/* A new comment. */'
  rebuilt >log
  grep -x data/dispersion.dat log
  fails grep mesh log
}
check edits_rebuild_only_what_they_touch

# Usage: remake TARGET [VARIABLE]...
remake() { touch -d 2001-01-01 "$1"; make CFLAGS=-O0 "$@" >log; }

a_table_that_agrees_is_kept() {
  cp data/dispersion.dat computed
  sed -i -E 's/(2\.5514807401)[0-9]*/\12345/' data/dispersion.dat
  cp data/dispersion.dat committed
  remake data/dispersion.dat
  grep '^kept *data/dispersion.dat' log
  [ "$(wc -l <log)" -eq 2 ]
  cmp data/dispersion.dat committed
  make -q data/dispersion.dat CFLAGS=-O0
  remake data/dispersion.dat KEEP=no V=1
  grep -e '--kappa zone' log
  cmp data/dispersion.dat computed
  for edit in 's/2\.55148074/2.55148075/' '2s/$/ more/' "\$d" "\$p" '4s/$/ 0/' '4s/1/one/' d; do
    sed -i "$edit" data/dispersion.dat
    remake data/dispersion.dat
    cmp data/dispersion.dat computed
  done
}
check a_table_that_agrees_is_kept

# Usage: offer FILE CONTENTS [INPUT]...
offer() { cp "$2" "$1.part"; scripts/keep "$1" "${@:3}"; }

a_sound_that_agrees_is_kept() {
  with_sample() { head -c 44 "$project/audio/raindrop.wav"; printf '\0\0%b' "$1"; }
  with_sample '\0\0' >zero
  with_sample '\377\377' >minus-one
  with_sample '\0\1' >loud
  offer sound.wav zero
  offer sound.wav minus-one | grep kept
  cmp sound.wav zero
  MUST_AGREE=yes fails offer sound.wav loud
  cmp sound.wav zero
  offer sound.wav loud
  cmp sound.wav loud
}
check a_sound_that_agrees_is_kept

a_picture_is_kept_while_its_inputs_agree() {
  mkdir -p own/grids
  # Usage: grid ERROR-EVERYWHERE ERROR-AT-ONE-POINT
  grid() {
    awk -v all="$1" -v one="$2" 'BEGIN { print "# x u"
      for (i = 0; i < 10000; i++) printf "%d %.9f\n", i, sin(i / 99) + all + one * (i == 77) }' >own/grids/u.dat
  }
  draw() { echo "$1" >drawn; offer own/u.png drawn own/u.gp own/grids/u.dat; }
  echo plot >own/u.gp
  grid 0 0; draw first
  grid 1e-7 0; draw second | grep kept
  grep first own/u.png
  sed -i '1i # Tangled from noweb/elsewhere.nw: edit there.' own/u.gp
  draw moved | grep kept
  grid 0 0.05; draw third
  grep third own/u.png
  echo replot >own/u.gp; draw fourth
  grep fourth own/u.png
  echo damaged >own/u.png; draw fifth
  grep fifth own/u.png
}
check a_picture_is_kept_while_its_inputs_agree

the_blas_can_be_chosen() {
  mkdir packages
  printf '%s\n' 'Name: mine' 'Description: a BLAS' 'Version: 1' 'Cflags: -DMINE' 'Libs: -lmine' >packages/mine.pc
  PKG_CONFIG_PATH=$PWD/packages make -n tools BUILD=build/mine BLAS=mine >log
  grep -q -e -DMINE log
  grep -q -e -lmine log
  fails grep -e -lopenblas log
  make -n tools BUILD=build/mine BLAS_LIBS=-lyours | grep -e -lyours
  fails make tools BLAS=no-such-blas 2>log
  grep no-such-blas log
}
check the_blas_can_be_chosen

long_integers_stop_the_build() {
  for flag in LAPACK_ILP64 OPENBLAS_USE64BITINT; do
    fails make BUILD=build/long CPPFLAGS=-D$flag build/long/obj/lib/base/matrix.o 2>log
    grep '32-bit integers' log
  done
}
check long_integers_stop_the_build

a_killed_recipe_leaves_nothing_finished() {
  mkdir fake
  # shellcheck disable=SC2016 # this text is for the stand-in
  printf '#!/bin/sh\necho half; kill -9 "$PPID" 0\n' >fake/gnuplot
  chmod +x fake/gnuplot
  mv figures/mesh.png whole.png
  PATH=$PWD/fake:$PATH fails setsid -w make figures/mesh.png CFLAGS=-O0
  [ ! -e figures/mesh.png ]
  rebuilt
  cmp figures/mesh.png whole.png
}
check a_killed_recipe_leaves_nothing_finished

a_full_disk_leaves_nothing_finished() {
  rm figures/mesh.png
  ln -s /dev/full figures/mesh.png.part
  fails make figures/mesh.png CFLAGS=-O0
  rm figures/mesh.png.part
  [ ! -e figures/mesh.png ]
}
check a_full_disk_leaves_nothing_finished

the_data_set_resumes() {
  export GRID=-1:1:4,0:1:2
  make dataset CFLAGS=-O0
  rm build/dataset/field-7.npz
  [ "$(make dataset CFLAGS=-O0 | grep -o 'field-[0-9]*')" = field-7 ]
}
check the_data_set_resumes

errors_point_at_the_chapter() {
  chapter=$(chapter_of lib/base/kernel.c)
  add_line lib/base/kernel.c 'int wrong = oops;'
  fails make DEBUG=1 build/debug/obj/lib/base/kernel.o 2>log
  grep "^$chapter:$(grep -n 'oops;' "$chapter" | cut -d: -f1):.*oops" log
  sed -i 's/^int wrong = oops;/<<No such chunk>>/' "$chapter"
  fails make tools 2>log
  grep 'No such chunk' log
}
check errors_point_at_the_chapter

a_missing_dependency_is_named() {
  fails make tools CC=no-such-cc 2>log
  grep 'gcc.*liblapacke-dev' log
}
check a_missing_dependency_is_named

verify_notices_a_changed_value() {
  cp -r "$project/data" changed
  scripts/compare-tables tests/tolerances.txt "$project/data" changed
  sed -i 's/2\.55148074/2.55148075/' changed/dispersion.dat
  fails scripts/compare-tables tests/tolerances.txt "$project/data" changed >log
  grep 'dispersion.dat.*FAILED.*omega' log
  cp "$project/data/dispersion.dat" changed
  for edit in "\$d" 's/^ *2.4  *2[^ ]*/2.4 nan/'; do
    sed "$edit" "$project/data/pole.dat" >changed/pole.dat
    fails scripts/compare-tables tests/tolerances.txt "$project/data" changed
  done
}
check verify_notices_a_changed_value
finish
