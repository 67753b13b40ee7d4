#!/bin/bash
# Programs that were written for each release, run against today's shared library.
# shellcheck source=tests/support.sh
. tests/support.sh
ln -s "$BIN/../libraindrop.so" libraindrop.so.1

runs() {
  cc -std=c99 -Wall -Wextra -pedantic -Werror "$@" libraindrop.so.1 -lm -o program
  LD_LIBRARY_PATH=$PWD ./program
}

as_it_was_built() { runs "$1/program.c"; }

built_again_with_the_present_header() {
  cp "$1/program.c" .
  runs program.c -I"$project/src"
}

every_released_function_is_called() {
  local name
  grep -hoE '\brd_[a-z0-9_]+\(' "$project"/tests/releases/*/raindrop.h | while read -r name; do
    grep -qF "$name" "$project"/tests/releases/*/program.c
  done
}

for release in "$project"/tests/releases/*; do
  check as_it_was_built "$release"
  check built_again_with_the_present_header "$release"
done
check every_released_function_is_called
finish
