# Usage: awk -f scripts/check-chunks.awk CHAPTER...
# Code must fit the page, a chunk must be short enough to take in, and two chapters
# must not use one name for different things, since noweb would join them.
function fail(why) { print FILENAME ":" FNR ": " why; failed = 1 }
/^<<.*>>=$/ {
  if ($0 in home && home[$0] != FILENAME && $0 !~ /\.[ch]>>|^<<Public/) fail($0 " is also in " home[$0])
  home[$0] = FILENAME; name = $0; code = 1; lines = 0
  next
}
/^@( |$)/ { code = 0 }
code && NF && ++lines == 27 { fail(name " is over 26 lines") }
code { text = $0; gsub(/[\200-\277]/, "", text); if (length(text) > 92) fail("over 92 columns") }
END { exit failed }
