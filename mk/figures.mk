# A figure depends on its own plot, the shared style, and the tables that the
# plot names. Each is drawn twice: NAME.png is committed, NAME.pdf is not.

plots := $(filter-out style,$(basename $(notdir $(sort $(wildcard $(SRC)/plots/*.gp)))))
pictures := $(plots:%=figures/%.png)
drawings := $(plots:%=figures/%.pdf)
film := figures/footstep-film.gif
gallery := figures/gallery.png figures/gallery.pdf

# The figures of the extras wait for `make extras` if their tables are missing.
extra_figures := $(foreach plot,clap harmonics flights home partition accuracy,figures/$(plot).png figures/$(plot).pdf)
waiting := $(if $(filter-out $(wildcard $(extra_tables)),$(extra_tables)),$(extra_figures))
extras: $(extra_figures)

.PHONY: figures
figures: $(GRIDS)/footstep.dat $(filter-out $(waiting),$(pictures) $(drawings)) $(film) $(gallery) data ## draw every figure

named_in = $(filter data/%.dat build/grids/%.dat build/grids/%.npy,$(subst ', ,$(file <$1)))
$(foreach plot,$(plots),$(eval figures/$(plot).png figures/$(plot).pdf: $(call named_in,$(SRC)/plots/$(plot).gp)))

# gnuplot does not notice a failed write, but cat does.
define draw
$(call say,draw)
@mkdir -p $(@D)
LC_ALL=C.UTF-8 gnuplot -d -e "kind = '$(suffix $@)'" $(SRC)/plots/style.gp $< | cat >$@.part
endef
$(pictures): figures/%.png: $(SRC)/plots/%.gp $(SRC)/plots/style.gp
	$(draw)
	$(keep) $(sort $(filter %.gp,$^)) $(sort $(filter %.dat %.npy,$^))
$(film): $(SRC)/films/footstep-film.gp $(SRC)/plots/style.gp build/grids/film.npy
	$(draw)
	$(keep) $^
$(drawings): figures/%.pdf: $(SRC)/plots/%.gp $(SRC)/plots/style.gp
	$(draw)
	$(finish)

# One picture is drawn as a user's would be.
$(GRIDS)/gallery.dat: profiles/nosing.txt $(call tool,field)
	$(computing)
	$(BIN)/raindrop-field --profile $< --hz 400 --upright --source 0.1,0.05 --grid -1:1:501,-0.6:0.6:301 --tol 1e-4 -o $@
$(gallery): $(GRIDS)/gallery.dat $(BIN)/raindrop-plot
	$(call say,draw)
	$(BIN)/raindrop-plot $< --title '' -o $(BUILD)/$(@F)
	mv $(BUILD)/$(@F) $@.part
	$(if $(filter %.png,$@),$(keep) $< $(sort $(wildcard $(SRC)/tools/plot/*)),$(finish))
