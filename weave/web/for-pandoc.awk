# Usage: awk -f weave/web/for-pandoc.awk NUMBERS CHAPTER...
# Rewrites the chapters as LaTeX that pandoc can read, with the numbers from weave/numbers.awk.
# A chunk becomes a verbatim block, which chunks.lua then dresses.
function fail(why) { print FILENAME ":" FNR ": " why >"/dev/stderr"; failed = 1 }
function number(label) {
  if (!(label in numbers)) fail("nothing is labelled " label)
  return numbers[label]
}
function close_code() { if (code) print "\\end{verbatim}"; code = 0 }
function close_answer() { if (answer) print "\\end{answer}"; answer = 0 }
function link(command, left, right,    label) {
  while (match($0, "\\\\" command "\\{[^}]*\\}")) {
    label = substr($0, RSTART + length(command) + 2, RLENGTH - length(command) - 3)
    $0 = substr($0, 1, RSTART - 1) "\\href{#" label "}{" left number(label) right "}" substr($0, RSTART + RLENGTH)
  }
}
# The label on this line, which a heading must have if it is to be numbered.
function own_number() {
  if (match($0, /\\label\{[^}]*\}/)) return number(substr($0, RSTART + 7, RLENGTH - 8))
  fail("this heading needs a label on its line")
}
# \cite[note]{one,two} becomes [1, 2, note], with a link on each number.
function link_citations(    before, after, cite, note, keys, count, k, text) {
  while (match($0, /\\cite(\[[^]]*\])?\{[^}]*\}/)) {
    before = substr($0, 1, RSTART - 1); after = substr($0, RSTART + RLENGTH)
    cite = substr($0, RSTART, RLENGTH - 1)
    note = match(cite, /\[.*\]/) ? ", " substr(cite, RSTART + 1, RLENGTH - 2) : ""
    sub(/.*\{/, "", cite)
    count = split(cite, keys, /, */)
    text = ""
    for (k = 1; k <= count; k++)
      text = text (k > 1 ? ", " : "") "\\href{#cite:" keys[k] "}{" number("cite:" keys[k]) "}"
    $0 = before "{[}" text note "{]}" after
  }
}

NR == FNR { numbers[$1] = $2; next }
FNR == 1 { close_code(); close_answer() }
/^<<.*>>=$/ { close_code(); print "\\begin{verbatim}"; code = 1 }
code && /^@( |$)/ { close_code(); next }
/^\\begin\{verbatim\}/ { example = 1 }
code || example { print; if (/^\\end\{verbatim\}/) example = 0; next }

/^\\(answers|volume)$/ { next } # these arrange the PDF
/^\\(exercise|section|subsection|chapter|part)/ { close_answer() }
/^\\answer/ { sub(/\\answer/, "\\begin{answer}"); answer = 1 }
{ gsub(/\[\[/, "\\verb|"); gsub(/\]\]/, "|") }
{ link("eqref", "(", ")"); link("ref", "", ""); link_citations() }
# Parts are headings of the same rank as chapters, which pages.lua tells apart by their labels.
/^\\appendix/ { print "\\chapter{Appendices}\\label{part:appendices}"; next }
/^\\part\{/ { sub(/\\part\{/, "\\chapter{Part " own_number() ":\\quad "); print; next }
/^\\chapter\{/ {
  chapter = own_number(); section = exercise = 0
  sub(/\{/, "{" chapter "\\quad ")
}
/^\\section\{/ { sub(/\{/, "{" chapter "." ++section "\\quad ") }
/^\\exercise/ { sub(/\\exercise/, "\\textbf{" chapter "." ++exercise "}\\quad") }
/^\\begin\{equation\}/ {
  split($0, part, /[{}]+/)
  $0 = "\\hypertarget{" part[4] "}{}\\[\\tag{" number(part[4]) "}"
}
/^\\end\{equation\}/ { $0 = "\\]" }
/^\\(fig|movie)\{/ { split($0, part, /[{}]+/); sub(/\{/, "{" number("fig:" part[2]) "}{") }
/^\\begin\{thebibliography\}/ { $0 = "\\chapter{References}\\label{ch:references}" }
/^\\end\{thebibliography\}/ { next }
/^\\bibitem/ {
  split($0, part, /[{}]+/)
  sub(/\\bibitem\{[^}]*\}/, "\n\\hypertarget{cite:" part[2] "}{}{[}" number("cite:" part[2]) "{]}")
}
{ print }
END { close_answer(); exit failed }
