# The woven book: what both editions share, and the PDF. See web.mk for the other.

book := build/doc
woven := $(chapters:noweb/%=$(book)/%)

.PHONY: doc pdf check-doc
doc: pdf html ## weave both editions of the book
pdf: build/raindrop.pdf ## weave build/raindrop.pdf

$(woven): $(book)/%: noweb/% weave/run-examples scripts/align.awk $(tools) $(BIN)/study-sound $(wildcard profiles/*.txt)
	@mkdir -p $(@D)
	$(call say,weave)
	PATH='$(abspath $(BIN))':"$$PATH" weave/run-examples $< >$@.part
	$(finish)

$(book)/values.tex: $(wildcard weave/values*) $(all_tables)
	@mkdir -p $(@D)
	$(call say,weave)
	weave/values >$@.part
	$(finish)

$(book)/sound-%.pdf: $(GRIDS)/sound-%.dat weave/sound.gp $(SRC)/plots/style.gp
	@mkdir -p $(@D)
	$(call say,draw)
	LC_ALL=C.UTF-8 gnuplot -d -e "kind = '.pdf'; table = '$<'" $(SRC)/plots/style.gp weave/sound.gp | cat >$@.part
	$(finish)

# Chunks are numbered by their pages, so LaTeX runs until the numbers settle.
latex = TEXINPUTS=$(book): SOURCE_DATE_EPOCH=0 FORCE_SOURCE_DATE=1 pdflatex -halt-on-error \
        -interaction=batchmode -output-directory $(book) $(book)/book.tex >/dev/null || \
        { tail -n 30 $(book)/book.log; exit 1; }
build/raindrop.pdf: weave/book.nw noweb/contents $(woven) weave/index.nw weave/definitions weave/layout $(book)/values.tex \
                    $(drawings) figures/gallery.pdf $(sounds:%=$(book)/sound-%.pdf)
	$(call say,typeset)
	noweave -delay -filter weave/definitions -index -filter weave/layout $(filter %.nw,$^) | cat >$(book)/book.tex
	@rm -f $(book)/book.{aux,toc,out}
	for pass in 1 2 3 4 5 6 7; do $(latex); grep -q 'Rerun' $(book)/book.log || [ $$pass -lt 3 ] || break; done
	@! grep -E -A3 'undefined|multiply defined|Rerun to|Overfull \\[hv]box' $(book)/book.log
	mv $(book)/book.pdf $@

check-doc: doc check-html ## check both editions, and run the commands in README.md and docs/
	weave/check-pdf build/raindrop.pdf $(book)/book.aux $(book)/numbers.txt
	weave/check-commands README.md docs/*.md
