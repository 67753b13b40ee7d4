#!/bin/bash
# Installing from the tarball and from a clone, and sweeping frequencies with what was installed.
# shellcheck source=tests/support.sh
. tests/support.sh
copy_project origin
# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^```c$/,/^```$/{/^```/!p}' "$project/docs/library.md" >example.c

works_without_its_source() {
  local flags
  export PKG_CONFIG_PATH=$1/lib/pkgconfig LD_LIBRARY_PATH=$1/lib
  "$1/bin/raindrop-dispersion" --kappa edge | grep ' 2.5514807401'
  read -ra flags < <(pkg-config --cflags --libs raindrop)
  cc example.c "${flags[@]}" -o example
  [ "$(./example)" = '-0.4506513760 -0.1027448985' ]
  read -ra flags < <(pkg-config --cflags --libs --static raindrop)
  cc example.c "${flags[@]/#-lraindrop/-l:libraindrop.a}" -o example
  [ "$(LD_LIBRARY_PATH='' ./example)" = '-0.4506513760 -0.1027448985' ]
}

from_the_tarball() {
  make -C origin dist
  tar -xzf origin/build/raindrop-*.tar.gz
  (cd raindrop-*/ && make -j2 install PREFIX="$scratch/one" CFLAGS=-O1 LDFLAGS=-Wl,-rpath,/marker)
  rm -rf raindrop-*/
  readelf -d one/bin/raindrop-field | grep /marker
  works_without_its_source "$scratch/one"
}
check from_the_tarball

from_a_clone() {
  git -C origin init -q
  git -C origin add -A
  git -C origin -c user.name=test -c user.email=test@example.invalid commit -qm Test
  git clone -q "file://$scratch/origin" clone
  make -C clone -j2 install PREFIX="$scratch/two" DESTDIR="$scratch/stage" CFLAGS=-O1
  cp -a "stage$scratch/two" two
  make -C clone uninstall PREFIX="$scratch/two" DESTDIR="$scratch/stage"
  [ -z "$(find stage ! -type d)" ]
  rm -rf clone
  works_without_its_source "$scratch/two"
}
check from_a_clone

only_our_names_are_exported() {
  nm -D --defined-only one/lib/libraindrop.so | awk '{ print $3 }' | sort >exported
  grep -oE '\brd_[a-z_]+\(' one/include/raindrop.h | tr -d '(' | sort | diff - exported
  nm -g --defined-only one/lib/libraindrop.a | awk 'NF == 3 && $3 !~ /^(rd_|\.gomp)/ { print; bad = 1 } END { exit bad }'
}
check only_our_names_are_exported

cxx_in_a_german_locale() {
  mkdir locales
  localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8
  cat >guest.cpp <<'END'
#include <clocale>
#include <cstdio>
#include <raindrop.h>
int main() {
  rd_profile *p;
  if (!std::setlocale(LC_ALL, "de_DE.UTF-8") || rd_profile_read("profiles/house.txt", &p, nullptr)) return 1;
  std::printf("%.4f", rd_profile_period(p));
}
END
  c++ -Wall -Wextra -pedantic -Werror -Ione/include guest.cpp -Lone/lib -lraindrop -o guest
  [ "$(LOCPATH=$PWD/locales LD_LIBRARY_PATH=one/lib ./guest)" = 0,3276 ]
}
check cxx_in_a_german_locale

manual_pages_list_every_option() {
  for tool in one/bin/*; do
    groff -man -Tascii -ww -P-cbou "one/share/man/man1/${tool##*/}.1" >page 2>warnings
    [ ! -s warnings ]
    for option in $("$tool" --help | awk '/^  -/ { print $1 }'); do grep -qe "$option" page; done
  done
}
check manual_pages_list_every_option

# The command in docs/performance.md, with ':' (this machine) as the only host.
a_sweep_spreads_and_resumes() {
  mkdir sweep
  cd sweep
  export GRID=-1:1:8,0:1:4 PARALLEL_HOME=$PWD/.parallel
  cp "$project/scripts/dataset-file" .
  seq 1 3 | parallel --will-cite -S : --joblog log --resume-failed ./dataset-file {} field-{}.npz
  mv field-1.npz first.npz
  seq 1 4 | parallel --will-cite -S : --joblog log --resume-failed ./dataset-file {} field-{}.npz
  [ ! -e field-1.npz ]
  /usr/bin/python3 -c "import numpy; assert numpy.load('field-4.npz')['u'].shape == (32, 4, 8)"
}
check a_sweep_spreads_and_resumes
finish
