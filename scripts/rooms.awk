# Judges the library's dependencies, for scripts/check-rooms. Each line of input is one of
#   FILE exists    FILE includes HEADER    FILE defines SYMBOL    FILE needs SYMBOL
# where FILE is ROOM/NAME.c or ROOM/NAME.h. Those two files make the module ROOM/NAME.
BEGIN {
  rooms = split("base geometry files boundary periodic flight sound api", in_order)
  for (i = 1; i <= rooms; i++) rank[in_order[i]] = i
}
$2 == "exists" { file[++files] = $1; exists[$1] = 1 }
$2 == "includes" { included[$1, ++includes[$1]] = $3 }
$2 == "needs" { needed[$1, ++needs[$1]] = $3 }
$2 == "defines" { definer[$3] = $1 }

function fail(why) { print "check-rooms: " why; failed = 1 }
function room(path) { sub(/\/.*/, "", path); return path }
function module(path) { sub(/\.[ch]$/, "", path); return path }

# Judges one dependency of a file on another, and records it for the search for cycles.
function depend(user, used, how,    from, to) {
  if (rank[room(used)] > rank[room(user)] || (room(user) == "flight" && room(used) == "periodic"))
    fail(user " " how ", but " room(user) "/ may not use " room(used) "/")
  if (module(used) == "geometry/material" && room(user) != "geometry" && module(user) != "boundary/wall")
    fail(user " " how ", but only the wall may look into a material")
  from = module(user)
  to = module(used)
  if (from == to || (from, to) in reason) return
  reason[from, to] = user " " how
  successor[from, ++successors[from]] = to
}

# The room sound/ knows nothing of panels and matrices, or of which solver it has.
function hidden(path) {
  return module(path) == "base/matrix" || room(path) ~ /^(periodic|flight)$/ ||
         (room(path) == "boundary" && module(path) !~ /\/(plane|sources|wall)$/)
}

function follow_includes(start, path, trail,    i, header) {
  for (i = 1; i <= includes[path]; i++) {
    header = included[path, i]
    if ((start, header) in followed) continue
    followed[start, header] = 1
    if (hidden(header)) fail(trail " includes " header ", which " room(start) "/ may not see")
    else follow_includes(start, header, trail " includes " header ", which")
  }
}

# A depth-first search has found a cycle when it meets a module that is still on its stack.
function search(from, depth,    i, k, to, cycle) {
  stack[depth] = from
  place[from] = depth
  for (i = 1; i <= successors[from]; i++) {
    to = successor[from, i]
    if (to in place) {
      cycle = "a cycle: "
      for (k = place[to]; k < depth; k++) cycle = cycle reason[stack[k], stack[k + 1]] "; "
      fail(cycle reason[from, to])
    } else if (!(to in searched)) search(to, depth + 1)
  }
  delete place[from]
  searched[from] = 1
}

END {
  for (f = 1; f <= files; f++) {
    user = file[f]
    if (!rank[room(user)]) fail(user " is in no known room")
    for (i = 1; i <= includes[user]; i++) {
      header = included[user, i]
      if (header in exists) depend(user, header, "includes " header)
      else if (header !~ /^raindrop(-legacy)?\.h$/) fail(user " includes " header ", which is not ROOM/NAME.h")
    }
    for (i = 1; i <= needs[user]; i++) {
      symbol = needed[user, i]
      if (!(symbol in definer)) continue
      depend(user, definer[symbol], "uses " symbol " of " definer[symbol])
    }
    if (room(user) == "sound") follow_includes(user, user, user)
  }
  for (f = 1; f <= files; f++) if (!(module(file[f]) in searched)) search(module(file[f]), 1)
  exit failed
}
