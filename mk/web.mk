# The web edition: an entrance, build/raindrop.html, and a page for each chapter in build/html.
# Those two are all that a reader needs, and making them needs no TeX.

KATEX ?= /usr/share/javascript/katex
site := build/html
.PHONY: html check-html
html: build/raindrop.html ## weave build/raindrop.html and build/html

$(book)/numbers.txt: weave/numbers.awk noweb/contents $(woven)
	$(call say,weave)
	awk -f $< $(woven) >$@.part
	$(finish)

waves := $(patsubst %,$(site)/data/%.js,cutoff branch footstep-stills slopes $(sounds:%=sound-%))
$(site)/data/cutoff.js: $(GRIDS)/cutoff.npy
$(site)/data/branch.js: $(GRIDS)/branch.npy
$(site)/data/footstep-stills.js: $(GRIDS)/film.npy
$(site)/data/slopes.js: $(GRIDS)/slopes.dat
$(sounds:%=$(site)/data/sound-%.js): $(site)/data/%.js: $(GRIDS)/%.dat
$(waves): weave/web/pack $(DATA)/dispersion.dat
	@mkdir -p $(@D)
	$(call say,pack)
	$(movie_settings) weave/web/pack $(basename $(@F)) $(filter $(GRIDS)/%,$^) >$@.part
	$(finish)

build/raindrop.html: $(wildcard weave/web/*) $(book)/numbers.txt $(book)/values.tex $(waves) \
                     $(pictures) figures/gallery.png $(film) $(sounds:%=$(AUDIO)/%.wav)
	$(call say,typeset)
	rm -rf $(site)/*.html $(site)/{figures,audio,katex}
	mkdir -p $(site)/{figures,audio,katex/fonts}
	cp $(filter %.js %.css,$(wildcard weave/web/*)) $(site)
	cp $(filter %.png %.gif,$^) $(site)/figures
	cp $(filter %.wav,$^) $(site)/audio
	cp -L $(KATEX)/katex.min.{js,css} $(site)/katex
	cp -L $(KATEX)/fonts/*.woff2 $(site)/katex/fonts
	{ cat weave/web/prelude.tex $(book)/values.tex; \
	  awk -f weave/web/for-pandoc.awk $(book)/numbers.txt $(woven); } >$(book)/web.tex
	pandoc --fail-if-warnings -f latex -t html -M folder=$(site) \
	  $(patsubst %,--lua-filter weave/web/%.lua,chunks widgets pages) $(book)/web.tex -o $@.part
	$(finish)

check-html: html ## work the web edition in Chromium, as a desktop and as a phone
	$(call say,test,web)
	PATH='$(abspath $(BIN))':"$$PATH" /usr/bin/python3 -B tests/web.py build/raindrop.html
