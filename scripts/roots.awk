# A noweb filter for scripts/tangle; see nowebfilters(7). It adds the chunk <<*>>, which
# holds each chunk that nothing else uses: a separator, its name on a line, and its text.
# The text of a C, Python or gnuplot file is headed by a comment that names the chapters to edit.
BEGIN { MOST_NAMED = 3 }
{ print }
/^@quote$/, /^@endquote$/ { next }
/^@file / { chapter[++chapters] = substr($0, 7) }
/^@defn / { chunk = substr($0, 7); defined[chunk] = 1; adds_to[chunk, chapters] = 1 }
/^@use / { used[substr($0, 6)] = 1; part[chunk, ++parts[chunk]] = substr($0, 6) }

# Marks every chapter that adds to the chunk `name`, or to a chunk within it.
function visit(root, name,    i) {
  if ((root, name) in visited) return
  visited[root, name] = 1
  for (i = 1; i <= chapters; i++) if ((name, i) in adds_to) source[root, i] = 1
  for (i = 1; i <= parts[name]; i++) visit(root, part[name, i])
}

function origin(root,    i, count, list, home) {
  visit(root, root)
  for (i = 1; i <= chapters; i++) {
    if ((root, i) in source) list = list (count++ ? ", " : "") chapter[i]
    if ((root, i) in adds_to && home == "") home = chapter[i]
  }
  if (count <= MOST_NAMED) return "Tangled from " list ": edit there."
  return "Tangled from Raindrop's book: edit " home " and the chapters that add to it."
}

END {
  print "@file roots\n@begin code 0\n@defn *\n@nl"
  for (name in defined) {
    if (name in used) continue
    print "@text \034" name "\n@nl"
    if (name ~ /\.[ch]$/) print "@text /* " origin(name) " */\n@nl"
    if (name ~ /\.(gp|py)$/) print "@text # " origin(name) "\n@nl"
    print "@use " name "\n@nl"
  }
  print "@end code 0"
}
