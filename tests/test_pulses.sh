#!/bin/bash
# Runs the command at the head of a reference pulse, and compares the two.
# shellcheck source=tests/support.sh
. tests/support.sh

follows() {
  local table=$project/tests/reference/$1.dat command allowed
  read -ra command < <(sed -n '1s/^# //p' "$table")
  allowed=$(awk 'NR == 2 { print $3 }' "$table")
  paste <(rows cat "$table") <(rows "${command[@]}") | awk -v allowed="$allowed" '
    NF != 4 || $1 != $3 { broken = 1 }
    { if ($2 ^ 2 > peak) peak = $2 ^ 2; if (($2 - $4) ^ 2 > most) most = ($2 - $4) ^ 2 }
    END { print sqrt(most / peak); exit broken || !(peak > 0 && most <= allowed ^ 2 * peak) }'
}
check follows carpet-pulse
check follows near-wedge
check follows band-wedge
check follows close-pulse           # few samples, and an echo that is easily missed
check follows surface-wave-pulse    # evanescent modes that are large only near their cut-on
check follows short-stairwell-pulse # images that cannot be heard would magnify errors
finish
