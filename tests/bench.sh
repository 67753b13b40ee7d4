#!/bin/bash
# Usage: make bench (or bench-avx2) [PART=jobs|home|sounds|growth|grooves]
# Times whole processes against the yardstick Y, and measures each one's error.
set -euo pipefail
shopt -s inherit_errexit
unset MAKEFLAGS MAKELEVEL MFLAGS
PATH=$BIN:$PATH
out=build/bench
rm -rf $out
mkdir -p $out
trap 'rm -rf $out' EXIT
paper=(--omega 2.4 --source "-0.2,0.1")
grid=-8:8:1024,-0.5:3.5:256
read -ra footstep <<<"${FOOTSTEP:?}"
read -ra clap <<<"${CLAP:?}"

rows() { sed '/^#/d' "$@"; }
timed() { OMP_NUM_THREADS=$1 "$MEASURE" "${@:2}"; }

# job NAME ALLOWED RUNS RESULT ERROR-FUNCTION COMMAND...
job() {
  local one two sum same=no
  one=$(timed 1 "$3" "${@:6}")
  sum=$(cksum <"$4")
  rm -rf $out/set
  two=$(timed 2 "$3" "${@:6}")
  [ "$sum" != "$(cksum <"$4")" ] || same=yes
  echo "$one $two $2 $("$5" "$4") $same" | awk -v name="$1" -v Y="$Y" -v slack="$slack" '
    function ratio(r) { return r > 1e8 ? "none" : r < 0.95 ? sprintf("Y/%.3g", 1 / r) : sprintf("%.3g Y", r) }
    { $5 *= slack
      printf "%-22s %8.3f %8s %8s %-4s %8.3f %6.2f %6.0f %8.1e %5s\n", name, $1, ratio($1 / Y), ratio($5),
             $1 / Y <= $5 ? "" : "MISS", $3, $1 / $3, ($2 > $4 ? $2 : $4), $6, $7 }'
}

# Errors are measured against the tightest tolerance with source and target swapped.
swapped() { # OMEGA SOURCE: reads "x1 x2 re im" and prints the largest difference
  while read -r x y re im; do
    [[ $re != *nan* ]] || continue
    echo "$re $im $(raindrop-field --omega "$1" --source "$x,$y" --target "$2" --tol "${3:-1e-12}" | rows)"
  done | awk '{ e = sqrt(($1 - $6) ^ 2 + ($2 - $7) ^ 2); if (e > most) most = e } END { print most }'
}
point_error() { # at the first, fiftieth and last frequencies
  rows "$1" | sed -n '1{p;d};50{p;d};$p' | while read -r omega point; do
    swapped "$omega" -0.2,0.1 1e-11 <<<"$point"
  done | sort -g | tail -n 1
}
samples() { # FILE OFFSET: forty points of a grid, half of them near the surface
  for ((k = 0; k < 40; k++)); do
    local column=$((k * 397 % 1024)) row=$((k % 2 ? k : k * 6))
    awk -v i=$column -v j=$row 'BEGIN { printf "%.17g %.17g", -8 + 16 * i / 1023, -0.5 + 4 * j / 255 }'
    od -An -tf8 -N16 -j $(($2 + 16 * (1024 * row + column))) "$1"
  done
}
grid_error() { samples "$1" 128 | swapped 2.4 -0.2,0.1; }
dataset_error() { samples "$1" 163 | swapped 2.5 -0.4375,0.1; }
against() { # TABLE OPTION...: the largest difference from that sound, over its peak
  paste <(raindrop-impulse "${@:2}" | rows | awk '{ print $1, $2, "|" }') <(rows "$1") |
    awk '$3 == "|" { if ((e = ($2 - $5) ^ 2) > most) most = e; if ($2 ^ 2 > peak) peak = $2 ^ 2 }
         END { print sqrt(most / peak) }'
}
flight_error() { # the same flight with source and target swapped, and a tighter tolerance
  paste <(rows "$1") <(raindrop-field "${flight[@]}" --source "$ear" --target "$foot" --tol 1e-11 | rows) |
    awk '{ print sqrt(($4 - $9) ^ 2 + ($5 - $10) ^ 2) }'
}
clap_error() { # over the first half of the echo, against a shorter window and a tighter tolerance
  against "$1" "${clap[@]}" --duration 0.12 --tol 1e-4
}

tighter() { # COLUMN TOLERANCE: how far that column and the next are from the last job's at that tolerance
  paste <(rows $out/u) <("${last[@]}" --tol "$2" | rows) | awk -v c="$1" '
    { for (i = c; i <= c + 1; i++) if ((e = ($i - $(i + NF / 2)) ^ 2) > most) most = e } END { print sqrt(most) }'
}
plain_error() { tail -n 1 "$1" | awk '{ print 0.3, 0.25, $(NF - 1), $NF }' | swapped 2.4 -0.2,0.1; }
modes_error() { tighter 3 1e-12; }
scatter_error() { tighter 2 1e-4; }
grating_error() { tighter 4 1e-5; }
sound_error() { against "$1" "${last[@]}" --duration "$compared" --tol "$reference"; }

heading() {
  printf '%-22s %8s %8s %8s %4s %8s %6s %6s %8s %5s\n' job '1 thread' ratio aim '' '2 threads' gain MB error same
}

jobs() {
  heading
  job "the paper's method" 1e9 1 $out/u plain_error sh -c "plain-field 2.4 -0.2 0.1 0.3 0.25 >$out/u"
  job 'one point' 0.0066667 40 $out/u point_error raindrop-field "${paper[@]}" --target 0.22,-0.16 -o $out/u
  job '1000 cells away' 0.033333 20 $out/u point_error raindrop-field "${paper[@]}" --target 1000.22,-0.16 -o $out/u
  job '100 frequencies' 0.33333 3 $out/u point_error \
    raindrop-field --omega 2:2.4:100 --source -0.2,0.1 --target 0.22,-0.16 -o $out/u
  job 'omega d = 500' 3 1 $out/u point_error raindrop-field --omega 500 --source -0.2,0.1 --target 0.22,-0.16 -o $out/u
  last=(raindrop-dispersion --kappa zone)
  job 'dispersion' 0.1 10 $out/u modes_error "${last[@]}" -o $out/u
  last=(raindrop-dispersion --profile profiles/pair.txt --kappa 0.3:3.1:10)
  job 'two grooves' 1 1 $out/u modes_error "${last[@]}" -o $out/u
  job 'grid' 0.25 5 $out/u.npy grid_error raindrop-field "${paper[@]}" --grid $grid -o $out/u.npy
  job 'data set' 8 1 $out/set/field-16.npz dataset_error make -s dataset DATASET=$out/set
  for name in diffuser-23:2 scan:3; do
    last=(raindrop-grating --profile "tests/reference/profiles/${name%:*}.txt" --hz 1000 --angle -1.2)
    job "${name%:*}" "${name#*:}" 2 $out/u grating_error "${last[@]}" --tol 1e-4 -o $out/u
  done
  last=(raindrop-scatter --rise 0.17 --run 0.28 --material absorb=0.1 --bands third)
  job 'third octaves' 2 1 $out/u scatter_error "${last[@]}" -o $out/u
  flight=(--rise 0.17 --run 0.28 --flight 14 --upright --hz 350) foot=0.14,0 ear=3.78,2.21
  job '14 steps' 0.2 5 $out/u flight_error raindrop-field "${flight[@]}" --source $foot --target $ear --tol 1e-8 -o $out/u
  flight=(--rise 0.263 --run 0.263 --flight 91 --upright --hz 350) foot=0.13,0 ear=23.8,23.67
  job '91 steps' 1 5 $out/u flight_error raindrop-field "${flight[@]}" --source $foot --target $ear --tol 1e-6 -o $out/u
}

sound() { # NAME ALLOWED TOLERANCE DURATION COMPARED OPTION...: its error is over that shorter duration
  last=("${@:6}") compared=$5 reference=$(awk -v tol="$3" 'BEGIN { print tol / 10 }')
  job "$1" "$2" 1 $out/u sound_error raindrop-impulse "${last[@]}" --duration "$4" --tol "$3" -o $out/u
}
chirp_error() { # against a looser tolerance, whose fit shares no node
  paste <(rows "$1") <("${last[@]}" --tol 1e-8 | rows) |
    awk '{ if ((e = ($2 / $4 - 1) ^ 2) > most) most = e } END { print sqrt(most) }'
}

home=(--rise 0.185 --run 0.255 --flight 14)
home() {
  heading
  sound 'home' 1 1e-4 0.15 0.04 "${home[@]}" --3d
  sound 'home to 8 kHz' 10 1e-3 0.15 0.015 "${home[@]}" --3d --band 8000
  sound 'the same, lined' 30 1e-3 0.15 0.015 "${home[@]}" --3d --band 8000 --material wood --material carpet --air 20,50
  job 'clap' 15 1 $out/u clap_error raindrop-impulse "${clap[@]}" --duration 0.3 --tol 1e-3 -o $out/u
}

sounds() {
  local carpet=(--material hard --material "porous=0.012,50000")
  heading
  last=("${footstep[@]}") compared=0.25 reference=1e-6
  job 'footstep' 1 2 $out/u sound_error \
    raindrop-impulse "${last[@]}" --duration 1 --wav $out/1.wav --wav $out/2.wav -o $out/u
  job 'footstep, 10 s' 3 1 $out/u sound_error raindrop-impulse "${last[@]}" --duration 10 -o $out/u
  last+=(--3d)
  job 'footstep in 3D' 1.2 2 $out/u sound_error raindrop-impulse "${last[@]}" --duration 1 -o $out/u
  job 'footstep in 3D, 10 s' 3 1 $out/u sound_error raindrop-impulse "${last[@]}" --duration 10 -o $out/u
  sound 'home, absorbing' 5 1e-3 0.15 0.025 "${home[@]}" --3d --material absorb=0.1
  sound 'home, carpet, walls' 8 1e-3 0.15 0.025 "${home[@]}" --stairwell 0.4,0.5 "${carpet[@]}"
  sound 'endless, absorbing' 1.5 1e-3 0.1 0.04 --rise 0.17 --run 0.28 --steps 14 --3d --material absorb=0.1
  sound 'beside an edge' 0.5 1e-5 0.009 0.009 --rise 3 --run 3 --flight 1 --upright --3d --source 0.1,0.05 \
    --target -0.06,-0.1 --width 0.0004 --rate 4000
  sound 'a click on a floor' 3 1e-3 0.02 0.012 --rise 0 --run 0.3 --3d --source 0,1 --target 3,1.5 --width 5e-5
  sound '8 steps, all options' 3 1e-3 0.05 0.02 --rise 0.185 --run 0.255 --flight 8 "${carpet[@]}" --round 0.02 \
    --stairwell 0.4,0.5 --across 0.2 --width 0.0004
  last=(raindrop-chirp --rise 0.17 --run 0.28 --material "porous=0.01,50000" --steps 20 --rate 50 --duration 0.1)
  job 'chirp, porous' 3 1 $out/u chirp_error "${last[@]}" -o $out/u
}

cost() { # NAME COMMAND...
  timed 1 2 "${@:2}" | awk -v name="$1" -v Y="$Y" '{ printf "%-34s %8.3f s %8.3f Y %6.0f MB\n", name, $1, $1 / Y, $2 }'
}

growth() {
  for size in 1024:256 3238:810; do
    cost "grid of ${size/:/ x }" raindrop-field "${paper[@]}" --grid "-8:8:${size%:*},-0.5:3.5:${size#*:}" -o $out/u.npy
  done
  for n in 10000 100000; do
    awk -v n=$n 'BEGIN { for (i = 0; i < n; i++) print i * 0.618034 % 16 - 8, i * 0.754878 % 3.5 }' >$out/points
    cost "$n scattered targets" raindrop-field "${paper[@]}" --targets $out/points -o $out/u.npy
  done
  for n in 32 320; do
    awk -v n=$n 'BEGIN { for (i = 0; i < n; i++) print i / n - 0.5, 0.3 }' >$out/points
    cost "$n sources, 256 x 64 grid" raindrop-field --omega 2.4 --sources $out/points --each \
      --grid -8:8:256,-0.5:3.5:64 -o $out/u.npy
  done
  for n in 16 160; do
    cost "$n frequencies" raindrop-field --omega 0.5:2.4:$n --source -0.2,0.1 --target 0.22,-0.16 -o $out/u
  done
  for n in 100 100000; do
    cost "$n cells away" raindrop-field "${paper[@]}" --target $n.22,-0.16 -o $out/u
  done
  for omega in 0.001 1 10 100 1000; do
    cost "omega d = $omega" raindrop-field --omega $omega --source -0.2,0.1 --target 0.22,-0.16 -o $out/u
  done
  for n in 200 2000; do
    awk -v n=$n 'BEGIN { srand(2); for (i = 0; i <= n; i++) { s = 0.45 * i / n; off = i % n ? 0.3 / n * (rand() - 0.5) : 0
                                                             if (s < 0.17) print off, s; else print s - 0.17, 0.17 + off } }' >$out/profile
    cost "$n corners" raindrop-grating --profile $out/profile --hz 1000 --angle -1.2 --tol 1e-4 -o $out/u
  done
  for n in 100 1000; do
    cost "$n steps" raindrop-field --rise 0.17 --run 0.28 --flight $n --hz 400 --upright --source 0.14,0 \
      --target 3,3 --tol 1e-6 -o $out/u
  done
}

grooves() { # every mode of four grooves, about six periods deep
  awk 'BEGIN { print 0, 0; for (i = 0; i < 4; i++) { x = i / 4 + 0.125; y = i / 2 - 6
                                                   print x, 0; print x, y; print x + 0.125, y; print x + 0.125, 0 } }' >$out/profile
  OMP_NUM_THREADS=1 "$MEASURE" 1 raindrop-dispersion --profile $out/profile --kappa 2 --tol 1e-6 -o $out/u |
    awk -v Y="$Y" '{ printf "four grooves: %.0f s, %.0f Y, %.0f MB\n", $1, $1 / Y, $2 }'
  cat $out/u
}

# The aims of the narrower paths are half as high again.
if grep -qw avx512f /proc/cpuinfo && [[ ${FLAGS:-} != *RD_NO_AVX512* ]]; then path=AVX-512 slack=1
elif grep -qw avx2 /proc/cpuinfo; then path=AVX2 slack=1.5
else path=baseline slack=1.5; fi
kernels=$(OPENBLAS_VERBOSE=2 raindrop-field --version 2>&1 | sed -n 's/^Core: //p')
Y=$("$MEASURE")
echo "$(sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo), $(nproc) cores; $path path, OpenBLAS on ${kernels:-its own} kernels; Y = $Y s"
for part in ${PART:-jobs home sounds growth}; do
  echo
  "$part"
done
