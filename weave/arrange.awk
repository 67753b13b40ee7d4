# Usage: awk -f weave/arrange.awk FILE...
# Joins the chapters for the PDF, and moves each answer to the next line that says \answers.
FNR == 1 { holding = code = 0; if (NR > 1) print "@" }
/^<<.*>>=$/ || /^\\begin\{verbatim\}/ { code = 1 }
/^@( |$)/ || /^\\end\{verbatim\}/ { code = 0 }
!code && /^\\(exercise|section|subsection|chapter|part)/ { holding = 0 }
!code && /^\\exercise/ { sub(/\\exercise/, "&{" ++exercise "}") }
!code && /^\\answer( |$)/ { sub(/\\answer/, "\n&{" exercise "}"); holding = 1 }
/^\\answers$/ { print "\\chapter*{Answers to the exercises}\n" held; held = ""; next }
holding { held = held $0 "\n"; next }
{ print }
