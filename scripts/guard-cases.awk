# Prints random jobs for scripts/guard, one to a line, with fields separated by bars:
# seed, kind, tolerance, the natural scale of its results, its command, and that of its reference.
# Variables: first, count, folder (for profiles), cutoff (of the paper's staircase). Input: tests/reference/field.dat.

function random() { state = state * 16807 % 2147483647; return state / 2147483647 }
function between(low, high) { return low + (high - low) * random() }
function decades(low, high) { return 10 ^ between(low, high) }
function one_of(list,    item) { return item[1 + int(split(list, item, "|") * random())] }
function chance(share) { return random() < share }
function beside(x, low, high) { return x * (1 + one_of("1|-1") * decades(low, high)) }

function lining(constant_too) {
  if (constant_too && chance(0.15)) return sprintf(" --material admittance=%.3f,%.3f", between(0, 0.5), between(-0.6, 0.6))
  return " --material " one_of("absorb=0.02|absorb=0.1|absorb=0.6|wood|carpet|thick-carpet|porous=0.012,50000")
}

# Each surface sets `period`, and the `rise` and `run` by which points are placed.
function stairs(plain, steady,    words) {
  rise = sprintf("%.3f", between(0.05, 0.3)); run = sprintf("%.3f", between(0.18, 0.35))
  period = sqrt(rise ^ 2 + run ^ 2)
  words = "--rise " rise " --run " run
  if (chance(0.35)) words = words (chance(0.5) ? " --material hard" : "") lining(steady)
  if (chance(plain)) return words
  return words (chance(0.5) ? sprintf(" --round %.4f", between(0.003, 0.04)) : " --nosing 0.015,0.02")
}

# A file with a random profile: a few sharp corners, or many slight ones. It lies below -0.2.
function polygon(    file, corners, depth, x, i) {
  file = folder "/" seed ".txt"
  corners = chance(0.7) ? int(between(2, 7)) : int(between(12, 40)); depth = decades(-1.3, 0.1)
  for (i = 0; i <= corners; i++) {
    x = i % corners ? (i + between(-0.4, 0.4)) / corners : i / corners
    printf "%.9f %.9f\n", x, -0.2 - depth * (corners > 7 ? sin(3.14159265 * x) ^ 2 / 2 : i % corners ? random() : 0) >file
  }
  close(file)
  return file
}

function bottle(    file, neck) { # a cavity that resonates by itself
  file = folder "/" seed "-bottle.txt"; neck = decades(-2.5, -1)
  printf "0 0\n%.4f 0\n0.3 -0.3\n0.7 -0.3\n%.4f 0\n1 0\n", 0.5 - neck, 0.5 + neck >file
  close(file)
  return file
}

function surface() {
  if (chance(0.7)) return stairs(0.75, 1)
  rise = 0; run = period = 1
  if (chance(0.15)) return "--profile " bottle()
  if (chance(0.7)) return "--profile " polygon() (chance(0.25) ? " --smooth" : "") (chance(0.2) ? lining(1) : "")
  return "--profile profiles/" one_of("groove|pair") ".txt"
}

function point(step, level,    height, along) { # the level is the step, if not given
  if (level == "") level = step
  height = chance(0.35) ? 0 : period * decades(-3, 0.7)
  along = between(0.02, 0.85)
  if (kind != "sound" && along < 0.14) along = along < 0.06 ? 0 : 10 ^ (-50 * along) # at or beside a nose
  return sprintf("%.6f,%.9f", (step + along) * run, level * rise + height)
}

function on_flight(steps,    step) { # or on its floor or landing
  step = int(between(-0.3 * steps - 2, 1.3 * steps + 2))
  return point(step, step < 0 ? -1 : step < steps ? step : steps - 1)
}

function frequency(highest) { # in radians for each period; often beside a double Wood anomaly
  return chance(0.12) ? beside(3.141592653589793 * one_of("1|2"), -7, -2) : decades(-0.7, log(highest) / log(10))
}

function job(kind, scale, command, other) {
  printf "%d|%s|%s|%.6g|raindrop-%s --tol %s|raindrop-%s --tol %.3g\n", seed, kind, tol, scale, command, tol,
         other ? other : command, tol / (kind == "scatter" || kind == "sound" ? 20 : 100)
}

# The reference has source and target swapped.
function field(kind, scale, words, omega, from, to) {
  words = sprintf("field %s --omega %.15g", words, omega)
  job(kind, scale, words " --source " from " --target " to, words " --source " to " --target " from)
}

function draw(    words, steps, omega, angle, r) {
  if (kind == "field") {
    words = surface() " --upright"; steps = chance(0.5) ? int(between(-2, 3)) : int(one_of("1|-1") * decades(0, 2))
    field(kind, 1, words, frequency(40) / period, point(0), point(steps))
  } else if (kind == "cutoff") {
    rise = run = 0.7; period = 0.7 * sqrt(2); omega = beside(cutoff, log(1e-12 / tol) / log(10) / 2 - 1.5, -1)
    field(kind, 1, "--rise 0.7 --run 0.7 --upright", omega / period, point(0), point(int(decades(0, 1.3))))
  } else if (kind == "grid") { # the worst of many points; a flat floor, and short waves, test the lattice sums
    rise = 0; run = period = 1
    words = chance(0.2) ? "--rise 0 --run 1" (chance(0.3) ? lining(1) : "") : surface()
    omega = chance(0.2) ? 3.141592653589793 * int(between(1, 30)) : frequency(90)
    job(kind, 1, sprintf("field %s --upright --omega %.17g --source %s --grid %.4f:%.4f:25,%.4f:%.4f:19", words, omega / period,
                         point(0), -1.5 * run, 1.5 * run, -0.6 * period, 1.2 * period))
  } else if (kind == "flight") {
    steps = 1 + int(decades(0, 1.4)); words = stairs(0.75, 1) " --upright --flight " steps
    field(kind, 1, words, frequency(30) / period, on_flight(steps), on_flight(steps))
  } else if (kind == "space") {
    steps = int(between(1, 6)); words = stairs(0.9, 1) " --upright" (chance(0.3) ? " --flight 6" : "")
    words = words " " one_of("--3d|--across 0.4|--stairwell 0.4,0.5") (chance(0.2) ? " --air 20,50" : "")
    field(kind, 1 / period, words, decades(-0.3, 0.9) / period, point(0), point(steps))
  } else if (kind == "table") {
    split(row[1 + int(rows * random())], r)
    printf "%d|%s|%s|1|raindrop-field --profile profiles/%s.txt --omega %s --source %s,%s --target %s,%s --tol %s|echo 0 0 0 %s %s\n",
           seed, kind, tol, r[1], r[2], r[3], r[4], r[5], r[6], tol, r[7], r[8]
  } else if (kind == "power") {
    words = surface(); job(kind, 1, sprintf("power %s --upright --omega %.15g --source %s", words, frequency(12) / period, point(0)))
  } else if (kind == "grating") {
    words = surface(); angle = between(-3, -0.14)
    omega = chance(0.4) ? beside(2 * 3.141592653589793 / (1 + sqrt(cos(angle) ^ 2)), -6, -2) : frequency(40)
    job(kind, 1, sprintf("grating %s --omega %.15g --angle %.15g", words, omega / period, angle))
  } else if (kind == "modes") {
    words = chance(0.1) ? "--profile profiles/groove.txt" : stairs(0.85, 0)
    job(kind, 1, sprintf("dispersion %s --kappa %.6g", words, between(0.4, 3.14) / (words ~ /groove/ ? 1 : period)))
  } else if (kind == "scatter") {
    words = chance(0.6) ? stairs(1, 1) : surface()
    job(kind, 1, sprintf("scatter %s --hz %.0f%s", words, decades(1.7, 2.8) / period, chance(0.4) ? " --bands third" : ""))
  } else {
    steps = int(between(2, 7)); words = stairs(0.92, 0) (chance(0.6) ? " --flight " steps + 1 : "")
    words = words " " one_of("|--3d|--3d|--across 0.5|--stairwell 0.3,0.4") (chance(0.2) ? " --air 20,50" : "")
    words = words (chance(0.4) ? sprintf(" --band %.0f", between(400, words ~ /material/ ? 900 : 3200)) : sprintf(" --width %.5f", between(0.0005, 0.0012)))
    job(kind, 0, sprintf("impulse %s --upright --source %s --target %s --duration %.3f --rate 8000", words, point(0), point(steps),
                         between(0.015, 0.04)))
  }
}

!/^#/ { row[++rows] = $0 }

END {
  kinds = split("field flight grating grid cutoff power field modes sound flight grid table grating field space " \
                "power flight cutoff sound scatter", kind_of)
  tightest["table"] = -9; tightest["space"] = -6; tightest["sound"] = -4.5; tightest["scatter"] = -4
  for (seed = first; seed < first + count; seed++) {
    state = seed * seed % 1000003 * 2003 + seed + 1
    for (i = 0; i < 5; i++) random()
    kind = kind_of[1 + seed % kinds]
    tol = sprintf("%.2g", decades(kind in tightest ? tightest[kind] : -10, -3)) + 0
    draw()
  }
}
