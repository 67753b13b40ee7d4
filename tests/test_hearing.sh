#!/bin/bash
# Impulse responses as an acoustician uses them: bands, tables of absorption, air, recordings.
# shellcheck source=tests/support.sh
. tests/support.sh
floor=(--rise 0 --run 0.05)
room=(raindrop-impulse --rise 0 --run 0.3 --3d --source "0,1" --target "1,1" --duration 0.02 --band 1000 --tol 1e-3)

refused() { # WORDS COMMAND...: it exits with 2, says the words, and leaves no file
  local status=0
  "${@:2}" -o refused.dat 2>said || status=$?
  cat said
  [ $status -eq 2 ] && grep -q -e "$1" said && [ ! -e refused.dat ] && [ ! -e refused.wav ]
}

word() { printf '%b' "$(printf '\\x%02x' $(($1 / 256 % 256)) $(($1 % 256)))"; }
au() { # RATE CHANNELS SAMPLES: the head of an AU file of 16-bit samples
  printf .snd
  for n in 24 $(($3 * 2)) 3 "$1" "$2"; do word $((n / 65536)); word "$n"; done
}
silence() { head -c $((2 * $1)) /dev/zero; }
clicks() { silence 100; word 16384; silence 59; word $((65536 - 8192)); silence 239; }
{ au 8000 1 400; clicks; } >clicks.au

band_is_flat() { # the direct sound alone, 2 m from its source
  raindrop-impulse "${floor[@]}" --3d --source 0,0 --target 2,0 --band 4000 --duration 0.02 -o flat.dat
  rows raindrop-spectrogram --input flat.dat --log --hz 250,1000,4000 |
    awk '{ print; e = $2 - 20 * log(2 / (8 * 3.14159265)) / log(10); if (e ^ 2 > 0.1 ^ 2) exit 1 } END { if (NR != 3) exit 1 }'
  near "$(rows cat flat.dat | awk 'NR == 2 { print 1 / $1 }')" 16000 0.01
}
check band_is_flat
check refused 'too low for --band' "${room[@]}" --rate 2000
check refused '--band' raindrop-impulse --band 16001
check refused '--width' "${room[@]}" --width 0.001

air_loses() { # HZ DB-PER-KM, at 20 C and 50%, by ISO 9613-1
  near "$(rows raindrop-field "${floor[@]}" --3d --source 0,0 --target 50,0 --hz "$1" --air 20,50 --tol 1e-6 |
    awk '{ print -200 * log(($4 ^ 2 + $5 ^ 2) * (100 * 3.14159265) ^ 2) / log(10) }')" "$2" "$3"
}
check air_loses 500 2.73 0.02
check air_loses 1000 4.66 0.02
check air_loses 4000 29.7 0.1
check air_loses 8000 105.3 0.2
check refused '--air' "${room[@]}" --air 20,101

air_dulls_a_pulse() {
  local far=(raindrop-impulse "${floor[@]}" --3d --source "0,0" --target "20,0" --band 4000 --duration 0.07 --tol 1e-3)
  level() { "$@" | rows raindrop-spectrogram --input /dev/stdin --log --hz 4000 | cut -d' ' -f2; }
  near "$(awk -v dry="$(level "${far[@]}")" -v wet="$(level "${far[@]}" --air 20,50)" 'BEGIN { print dry - wet }')" 0.594 0.03
}
check air_dulls_a_pulse

# The floor's echo arrives after 6.5 ms. Until it does, a causal lining makes no difference.
over_floor=(raindrop-impulse --rise 0 --run 0.3 --source "0,1" --target "1,1" --duration 0.009 --width 0.0002 --rate 20000)
rows "${over_floor[@]}" >hard
is_causal() {
  paste hard <(rows "${over_floor[@]}" --material "$1") | awk '
    { if ($2 > peak) peak = $2; e = ($2 - $4) ^ 2; if ($1 < 0.0054 && e > early) early = e; if (e > late) late = e }
    END { print sqrt(early) / peak, sqrt(late) / peak; exit !(sqrt(early) < 2e-4 * peak && sqrt(late) > 1e-3 * peak) }'
}
names=$(raindrop-impulse --list-materials | grep '^[a-z]')
check test "$(wc -w <<<"$names")" -ge 8
for name in $names; do check is_causal "$name"; done

warns() { "${@:2}" 2>said >/dev/null; cat said; grep -q "warning.*$1" said; }
check warns 'capped at 0.95' raindrop-scatter "${floor[@]}" --hz 500 --material bands=250:0.8,500:1.05
check warns 'cannot be fitted' raindrop-scatter "${floor[@]}" --hz 500 --material bands=400:0.02,500:0.95,630:0.02
same_wall() { cmp <(rows raindrop-scatter "${floor[@]}" --hz 500 --material "$1") <(rows raindrop-scatter "${floor[@]}" --hz 500 --material "$2"); }
check same_wall bands=500:0.1,1000:0.2 $'bands=1k: 0.2 , 500 Hz:0.1 \r'
check same_wall wood ' wood '
check refused 'a share' raindrop-scatter "${floor[@]}" --material bands=500:20
check refused 'the same' raindrop-scatter "${floor[@]}" --material bands=500:0.1,500:0.2
check refused 'is not hard' raindrop-scatter "${floor[@]}" --material lino

two_clicks() { # the listener is far enough that the response is silent before time 0
  local far=(raindrop-impulse --rise 0 --run 0.3 --3d --source "0,1" --target "4,1" --duration 0.03 --band 2000)
  awk 'NR == FNR { h[NR - 1] = $2 / 8000; next }
    { n = FNR - 1; e = ($2 - 0.5 * h[n - 100] + 0.25 * h[n - 160]) ^ 2; if (e > most) most = e; if ($2 > peak) peak = $2 }
    END { print FNR, sqrt(most) / peak; exit !(FNR == 640 && sqrt(most) < 2e-4 * peak) }' \
    <(rows "${far[@]}" --rate 8000) <(rows "${far[@]}" --signal clicks.au)
}
check two_clicks

mixes_down() {
  { au 8000 2 8; for n in 1000 3000 0 0 0 0 0 0; do word $n; done; } >stereo.au
  { au 8000 1 4; word 2000; silence 3; } >mono.au
  warns 'mixed down' "${room[@]}" --signal stereo.au
  cmp <(rows "${room[@]}" --signal stereo.au) <(rows "${room[@]}" --signal /dev/stdin <mono.au)
}
check mixes_down

each_footfall_plays() { # a recording of one sample gives the plain climb
  local climb=(raindrop-impulse --rise 0.17 --run 0.28 --steps 2 --height 6 --3d --climb 0.05 --duration 0.05 --band 1000 --tol 1e-3)
  { au 8000 1 1; word 16384; } >one.au
  paste <(rows "${climb[@]}") <(rows "${climb[@]}" --signal one.au) | awk '
    $1 < 0.02 || $1 > 0.05 && $1 < 0.07 { e = ($2 - 16000 * $4) ^ 2; if (e > most) most = e; if ($2 > peak) peak = $2 }
    END { print sqrt(most) / peak; exit !(sqrt(most) < 0.01 * peak) }'
}
check each_footfall_plays

au 8000 1 0 >empty.au
head -c 300 clicks.au >cut.au
{ au 10 1 6010; silence 6010; } >long.au
check refused 'is empty' "${room[@]}" --signal empty.au --wav refused.wav
check refused 'is damaged' "${room[@]}" --signal cut.au --wav refused.wav
check refused 'over the limit of 600' "${room[@]}" --signal long.au --wav refused.wav
check refused 'cannot be read as sound' "${room[@]}" --signal hard --wav refused.wav
check warns 'will clip' raindrop-impulse "${floor[@]}" --3d --source 0,0 --target 0.005,0 --duration 0.005 --band 3000 \
  --tol 1e-3 --signal clicks.au --wav loud.wav --wav-format float

draws_levels() {
  "${room[@]}" -o room.dat
  raindrop-plot room.dat --log -o room.svg
  grep -q 'level (dB)' room.svg
  raindrop-spectrogram --input room.dat --log | raindrop-plot -o spectrum.svg
  grep -q 'level (dB)' spectrum.svg
}
check draws_levels

matches_partition() { # BANDS COMMAND...: for the raised loudspeaker
  rows "${@:2}" | awk -v bands="$1" '$1 > 1 { n++; sum += sqrt(($5 - $4) ^ 2) }
    END { print sum / n; exit !(n == 4 * bands && sum / n < 1.5) }'
}
check matches_partition 3 "$project/scripts/measure-study" partition 800
check matches_partition 10 cat "$project/data/partition.dat"
finish
