#!/bin/bash
# Installing from the tarball and from a clone, and sweeping frequencies with what was installed.
# shellcheck source=tests/support.sh
. tests/support.sh
copy_project origin
# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^```c$/,/^```$/{/^```/!p}' "$project/docs/library.md" >example.c
unset LD_LIBRARY_PATH

# The machine's own cache is left alone. This stand-in lists one folder, and records its runs.
export LDCONFIG=$scratch/ldconfig
cat >ldconfig <<END
#!/bin/sh
if [ \$# -eq 0 ]; then echo run >>'$scratch/refreshed'; else echo '$scratch/two/lib: (from here:1)'; fi
END
chmod +x ldconfig

works_without_its_source() {
  local flags
  export PKG_CONFIG_PATH=$1/lib/pkgconfig
  "$1/bin/raindrop-dispersion" --kappa edge | grep ' 2.5514807401'
  read -ra flags < <(pkg-config --cflags --libs raindrop)
  cc example.c "${flags[@]}" -o example
  [ "$(./example)" = '-0.4506513760 -0.1027448985' ]
  read -ra flags < <(pkg-config --cflags --libs --static raindrop)
  cc example.c "${flags[@]/#-lraindrop/-l:libraindrop.a}" -o example
  [ "$(./example)" = '-0.4506513760 -0.1027448985' ]
}

from_the_tarball() {
  make -C origin dist
  tar -xzf origin/build/raindrop-*.tar.gz
  (cd raindrop-*/ && make -j2 install PREFIX="$scratch/one" CFLAGS=-O0 LDFLAGS=-Wl,-rpath,/marker)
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
  make -C clone -j2 install PREFIX="$scratch/two" DESTDIR="$scratch/stage" CFLAGS=-O0
  cp -a "stage$scratch/two" two
  make -C clone uninstall PREFIX="$scratch/two" DESTDIR="$scratch/stage" CFLAGS=-O0
  [ -z "$(find stage ! -type d)" ]
  mv clone moved
  works_without_its_source "$scratch/two"
}
check from_a_clone

the_loader_is_told_where_it_applies() {
  [ ! -e refreshed ]   # neither for a folder that it does not search, nor under DESTDIR
  make -C moved install PREFIX=../two CFLAGS=-O0
  make -C moved uninstall PREFIX="$scratch/two" CFLAGS=-O0
  [ "$(wc -l <refreshed)" -eq 2 ]
  make -C moved install PREFIX=/usr DESTDIR="$scratch/stage" CFLAGS=-O0
  fails grep rpath stage/usr/lib/pkgconfig/raindrop.pc
  env -u PREFIX make -C moved install DESTDIR="$scratch/stage" CFLAGS=-O0
  PKG_CONFIG_PATH=stage/usr/local/lib/pkgconfig pkg-config --libs raindrop | grep 'rpath,/usr/local/lib'
}
check the_loader_is_told_where_it_applies

the_debian_package_has_it_all() {
  make -C moved deb CFLAGS=-O0
  dpkg-deb -f moved/build/raindrop_*.deb Depends | grep libsndfile1
  dpkg-deb -x moved/build/raindrop_*.deb deb
  ls deb/usr/lib/libraindrop.so.1 deb/usr/include/raindrop.h deb/usr/share/man/man1/raindrop-field.1.gz
  # shellcheck source=/dev/null
  . deb/usr/share/bash-completion/completions/raindrop-field
  complete -p raindrop-field
  _raindrop deb/usr/bin/raindrop-field --stair raindrop-field
  [ "${COMPREPLY[*]}" = --stairwell ]
  _raindrop deb/usr/bin/raindrop-field carp --material
  [ "${COMPREPLY[0]}" = carpet ]
}
check the_debian_package_has_it_all

# Linking again is enough: no object may need OpenBLAS by name.
with_the_reference_blas() {
  local flags
  "$project/scripts/with-blas" reference true || return 0
  read -ra flags < <("$project/scripts/with-blas" reference printenv BLAS_LIBS)
  "$project/scripts/with-blas" reference cc -fopenmp example.c -Ione/include one/lib/libraindrop.a \
    "${flags[@]}" -lm -o example
  "$project/scripts/with-blas" reference ldd example >libraries
  fails grep openblas libraries
  [ "$("$project/scripts/with-blas" reference ./example)" = '-0.4506513760 -0.1027448985' ]
}
check with_the_reference_blas

only_our_names_are_exported() {
  nm -D --defined-only one/lib/libraindrop.so | awk '{ print $3 }' | sort >exported
  grep -hoE '\brd_[a-z0-9_]+\(' <(grep -hv ^typedef one/include/raindrop*.h) | tr -d '(' | sort | diff - exported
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
  if (!std::setlocale(LC_ALL, "de_DE.UTF-8")) return 1;
  if (rd_read_profile("profiles/house.txt", RD_NO_UNIT, 0, &p, nullptr, nullptr)) return 1;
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
