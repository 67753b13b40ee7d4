# The woven book: what both editions share, and the PDF. See web.mk for the other.

book := build/doc
woven := $(chapters:noweb/%=$(book)/%)
volumes := build/raindrop.pdf build/raindrop-reference.pdf

.PHONY: doc pdf check-doc
doc: pdf html ## weave both editions of the book
pdf: $(volumes) ## weave the book, build/raindrop.pdf, and its reference volume

$(woven): $(book)/%: noweb/% weave/run-examples scripts/align.awk $(tools) $(BIN)/study-sound $(BIN)/study-sizes $(wildcard profiles/*.txt)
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

$(volumes) &: weave/book.nw noweb/contents $(woven) weave/index.nw $(addprefix weave/,arrange.awk definitions layout typeset) \
              $(book)/values.tex $(drawings) figures/gallery.pdf $(sounds:%=$(book)/sound-%.pdf)
	$(call say,typeset)
	awk -f weave/arrange.awk $(filter %.nw,$^) >$(book)/both.nw
	noweave -delay -filter weave/definitions -index -filter weave/layout $(book)/both.nw | cat >$(book)/both.tex
	weave/typeset $(book)
	mv $(volumes:build/%=$(book)/%) build

check-doc: doc check-html ## check both editions, and run the commands in README.md and docs/
	weave/check-pdf build/raindrop.pdf $(book)/raindrop.aux $(book)/numbers.txt 250
	weave/check-pdf build/raindrop-reference.pdf $(book)/raindrop-reference.aux $(book)/numbers.txt
	weave/check-commands README.md docs/*.md
