#!/bin/bash
# Bad input, limits, and failures while writing.
# shellcheck source=tests/support.sh
. tests/support.sh
field=(raindrop-field --omega 2 --source "0,1" --target "0,2")

# The tool must exit so, print nothing, and say one line that holds these words.
exits() {
  local status=0
  [ -n "${SANITIZED:-}" ] || ulimit -v 2000000
  "${@:3}" >out 2>err || status=$?
  cat err
  [ "$status" -eq "$1" ]
  [ ! -s out ]
  [ "$(wc -l <err)" -eq 1 ]
  grep -qF -- "$2" err
}

awk 'BEGIN { for (i = 0; i <= 1000; i++) print i, i % 2 }' >many.txt
awk 'BEGIN { for (i = 0; i <= 180; i++) print i, i % 2 }' >fine.txt
printf '0 0\n.5 -.5\n1 0\n1.5 -.5\n2 0\n' >twice.txt
seq 2000001 >long.txt
printf '0 0\n0.5 oops\n1 0\n' >word.txt
while IFS='|' read -r words command; do
  read -ra arguments <<<"$command"
  check exits 2 "$words" "${arguments[@]}"
done <<END
--frob: unknown option|${field[*]} --frob
junk: unknown option|${field[*]} junk
--tol: needs a value|${field[*]} --tol
--omega: given twice|${field[*]} --omega 3
--hz|${field[*]} --hz 3
--each: takes no value|${field[*]} --each=1
--tol: must be at least|${field[*]} --tol 1e-15
--tol: must be at most|${field[*]} --tol 0.1
--threads|${field[*]} --threads 0
--threads: 1.5 is not a whole|${field[*]} --threads 1.5
--speed: must be positive|${field[*]} --speed 0
--run: is required|${field[*]} --rise 1
--rise|${field[*]} --rise -1 --run 1
--profile: cannot be used with --rise|${field[*]} --rise 1 --profile x
word.txt: line 2: 'oops'|${field[*]} --profile word.txt
absent.txt: cannot be read|${field[*]} --targets absent.txt
64 MB|${field[*]} --profile /dev/zero
2e6 lines|${field[*]} --targets long.txt
unknowns|raindrop-dispersion --profile fine.txt
unknowns|raindrop-impulse --profile fine.txt --steps 1
1000 corners|${field[*]} --profile many.txt
unknowns|raindrop-field --profile fine.txt --omega 0.01 --source 0,9 --target 0,8
--omega: is required|raindrop-field --source 0,1 --target 0,2
--omega: '2x'|raindrop-power --source 0,1 --omega 2x
--omega: 'nan'|raindrop-power --source 0,1 --omega nan
--omega: '1,'|raindrop-power --source 0,1 --omega 1,
--omega: must be positive|raindrop-power --source 0,1 --omega 1,0
--omega: must be from|raindrop-power --source 0,1 --omega 1e9
--omega: a range|raindrop-power --source 0,1 --omega 1:2
--omega: needs from 1 to|raindrop-power --source 0,1 --omega 1:2:1e12
--source: (0, -1) is inside the solid|raindrop-power --omega 1 --source 0,-1
--source: '1'|raindrop-power --omega 1 --source 1
--source|raindrop-power --omega 1 --source 0,1e300
too high|raindrop-power --omega 1 --source 0,1e6
--target|raindrop-field --omega 1 --source 0,1 --target 1e300,1
--grid: has over|raindrop-field --omega 1 --source 0,1 --grid 0:1:100000,0:1:100000
--grid: needs two ranges|raindrop-field --omega 1 --source 0,1 --grid 0:1:10
--angle: the wave must travel down|raindrop-grating --omega 1 --angle 0.5
--levels|raindrop-flux --levels 1e6
unknowns|raindrop-flux --levels 0:100:101 --order 40
--nodes|raindrop-asm --nodes 2.5
--kappa|raindrop-dispersion --kappa 1e300
Wood anomaly|raindrop-integrand --omega 2.4 --kappa 2.4 --target 0,2
shortest period|raindrop-chirp --profile twice.txt --tol 1e-3
flat floor|raindrop-chirp --rise 0 --run 1
--duration|raindrop-chirp --duration 1e9
--duration: ends before|raindrop-chirp --duration 0.01
--rate|raindrop-chirp --rate 44.1 --wav x.wav
shorter duration|raindrop-impulse --duration 10000 --rate 1
greater width|raindrop-impulse --width 1e-9
inside the solid|raindrop-impulse --target 5,-1
-o: this tool does not write .npy|raindrop-dispersion -o x.npy
END
check exits 1 'unbounded' raindrop-field --omega 2.5514807401147 --source 0.3,0.1 --target 0.3,0.2
check exits 1 'absent/x: cannot be written' "${field[@]}" -o absent/x
check exits 1 'No space left' "${field[@]}" -o /dev/full
check exits 1 'No space left' raindrop-chirp --tol 1e-3 --wav /dev/full -o kept.dat
check exits 1 'standard output' bash -c "${field[*]} >/dev/full"

a_failed_run_keeps_the_old_file() {
  mkdir keep
  echo old >keep/u.dat
  fails raindrop-field --omega 1,2.5514807401147 --source 0.3,0.1 --target 0.3,0.2 -o keep/u.dat
  (ulimit -f 1; fails raindrop-field --omega 1 --source 0,1 --grid 0:1:50,0:1:50 -o keep/u.dat)
  mkfifo slow
  raindrop-field --omega 1 --source 0,1 --targets slow -o keep/u.dat &
  exec 3>slow   # returns once the tool is reading, by when it has opened its output
  kill $!
  fails wait $!
  [ "$(ls -A keep)" = u.dat ]
  [ "$(cat keep/u.dat)" = old ]
  [ ! -e kept.dat ]
}
check a_failed_run_keeps_the_old_file

links_pipes_and_devices() {
  "${field[@]}" >want
  echo old >real
  chmod 640 real
  ln -s real link
  "${field[@]}" -o link
  [ -L link ]
  cmp real want
  [ "$(stat -c %a real)" = 640 ]
  mkfifo pipe
  "${field[@]}" -o pipe &
  cmp pipe want
  "${field[@]}" -o /dev/stdout | cmp - want
  "${field[@]}" -o /dev/null
  [ -c /dev/null ]
  raindrop-chirp --tol 1e-3 --wav /dev/stdout -o /dev/null | wc -c | grep -qx 144046
}
check links_pipes_and_devices

odd_names_stay_text() {
  local name=$'it\'s "odd"\n1 2 3\r.txt'
  cp profiles/paper.txt "$name"
  "${field[@]}" --profile "$name" >table
  [ "$(wc -l <table)" -eq 4 ]
  eval "$(sed -n '1s/^# //p' table)" | cmp - table
  exits 2 'cannot be read' "${field[@]}" --profile "x$name"
}
check odd_names_stay_text
finish
