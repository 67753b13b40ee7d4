# Tables for lined, worn and detailed surfaces. See data.mk for the conventions.

surface_inputs := scripts/surface-study profiles/diffuser.txt mk/surface.mk \
                  $(addprefix $(BIN)/raindrop-,dispersion impulse mesh scatter spectrogram)
surface_study = PATH='$(abspath $(BIN))':"$$PATH" scripts/surface-study $* >$@.part

$(patsubst %,$(DATA)/%.dat,ringing worn scattering): $(DATA)/%.dat: $(surface_inputs) | $(DATA)/
	$(computing)
	$(surface_study)
	$(keep)
$(patsubst %,$(GRIDS)/%.dat,lined-steps finishes): $(GRIDS)/%.dat: $(surface_inputs) | $(GRIDS)/
	$(computing)
	$(surface_study)
	$(finish)

$(GRIDS)/outline-groove.dat $(GRIDS)/outline-pair.dat: $(GRIDS)/outline-%.dat: profiles/%.txt $(BIN)/raindrop-mesh | $(GRIDS)/
	$(computing)
	$(BIN)/raindrop-mesh --profile $< --outline 4 -o $@
