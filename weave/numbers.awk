# Usage: awk -f weave/numbers.awk CHAPTER...
# Prints each label and citation with the number that LaTeX would give it, so that the web
# edition needs no TeX. `make check-doc` compares these with the PDF's.
function note(number) {
  if (match($0, /\\label\{[^}]*\}/)) print substr($0, RSTART + 7, RLENGTH - 8), number
}
/^<<.*>>=$/ || /^\\begin\{verbatim\}/ { code = 1 }
/^@( |$)/ || /^\\end\{verbatim\}/ { code = 0 }
code { next }
{ split($0, part, /[{}]+/) }
/^\\appendix/ { appendix = 1; chapters = 0 }
/^\\volume/ { prefix = "R"; appendix = chapters = 0 }
/^\\part\{/ { note(++parts < 4 ? substr("III", 1, parts) : "IV") }
/^\\chapter\{/ {
  chapters++
  note(chapter = appendix ? sprintf("%c", 64 + chapters) : prefix chapters)
  sections = equations = figures = 0
}
/^\\section\{/ { note(chapter "." ++sections) }
/^\\begin\{equation\}/ { note(chapter "." ++equations) }
/^\\(fig|movie)\{/ { print "fig:" part[2], chapter "." ++figures }
/^\\bibitem\{/ { print "cite:" part[2], ++references }
