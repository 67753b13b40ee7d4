# Usage: awk -f scripts/help.awk MAKEFILE...
# Lists, in groups, the targets whose rules end in "## what it does".
BEGIN { text["deps"] = "install what the other goals on the command line need" }
/^[a-z-]*:.*## / { goal = $0; sub(/:.*/, "", goal); sub(/.*## /, ""); text[goal] = $0; found[++count] = goal }

function show(goal) {
  if (goal in text) printf "  %-19s %s\n", goal, text[goal]
  delete text[goal]
}
function group(title, goals,    list, n, i) {
  print title
  n = split(goals, list)
  for (i = 1; i <= n; i++) show(list[i])
}

END {
  group("Start with:", "figures audio html pdf test")
  group("\nBuilding and installing:", "deps tools install uninstall deb dist clean help")
  group("\nMore results:", "data doc extras dataset bench")
  print "\nChecks:"
  for (k = 1; k <= count; k++) show(found[k])
}
