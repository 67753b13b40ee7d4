# Usage: awk -f weave/for-pandoc.awk BOOK.aux CHAPTER...
# Rewrites the chapters as LaTeX that pandoc can read. Every number is the one that
# LaTeX gave the PDF. A chunk becomes a verbatim block, which web.lua then dresses.
function fail(why) { print FILENAME ":" FNR ": " why >"/dev/stderr"; failed = 1 }
function number(label) {
  if (!(label in numbers)) fail("nothing is labelled " label)
  return numbers[label]
}
function close_code() { if (code) print "\\end{verbatim}"; code = 0 }
function link(command, prefix, left, right,    label) {
  while (match($0, "\\\\" command "\\{[^}]*\\}")) {
    label = prefix substr($0, RSTART + length(command) + 2, RLENGTH - length(command) - 3)
    $0 = substr($0, 1, RSTART - 1) "\\href{#" label "}{" left number(label) right "}" substr($0, RSTART + RLENGTH)
  }
}

FILENAME ~ /\.aux$/ {
  split($0, part, /[{}]+/)
  if (part[1] == "\\newlabel") numbers[part[2]] = part[3]
  if (part[1] == "\\bibcite") numbers["cite:" part[2]] = part[3]
  next
}
/^<<.*>>=$/ { close_code(); print "\\begin{verbatim}"; code = 1 }
code && /^@( |$)/ { close_code(); next }
/^\\begin\{verbatim\}/ { example = 1 }
code || example { print; if (/^\\end\{verbatim\}/) example = 0; next }

{ gsub(/\[\[/, "\\verb|"); gsub(/\]\]/, "|") }
{ link("eqref", "", "(", ")"); link("ref", "", "", ""); link("cite", "cite:", "{[}", "{]}") }
/^\\appendix/ { next }
/^\\chapter\{/ {
  split($0, part, /[{}]+/)
  chapter = number(part[4]); section = exercise = 0
  sub(/\{/, "{" chapter "\\quad ")
}
/^\\section\{/ { sub(/\{/, "{" chapter "." ++section "\\quad ") }
/^\\exercise/ { sub(/\\exercise/, "\\textbf{" chapter "." ++exercise "}\\quad") }
/^\\begin\{equation\}/ {
  split($0, part, /[{}]+/)
  $0 = "\\hypertarget{" part[4] "}{}\\[\\tag{" number(part[4]) "}"
}
/^\\end\{equation\}/ { $0 = "\\]" }
/^\\fig\{/ { split($0, part, /[{}]+/); sub(/\\fig/, "\\fig{" number("fig:" part[2]) "}") }
/^\\begin\{thebibliography\}/ { $0 = "\\chapter{References}" }
/^\\end\{thebibliography\}/ { next }
/^\\bibitem/ {
  split($0, part, /[{}]+/)
  sub(/\\bibitem\{[^}]*\}/, "\n\\hypertarget{cite:" part[2] "}{}{[}" number("cite:" part[2]) "{]}")
}
{ print }
END { exit failed }
