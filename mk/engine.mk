# Small programs that look inside the solvers, for the book's figures and experiments. They are not installed.

$(BIN)/study-%: $(SRC)/studies/%.c $(BUILD)/libraindrop.a
	@mkdir -p $(@D)
	$(call say,link)
	$(compile) $(LDFLAGS) $^ $(wrap) $(LIBS) $(LDLIBS) -o $@.part
	$(finish)
.PRECIOUS: $(BIN)/study-%
$(BIN)/study-sound: private wrap := -Wl,--wrap=rd_plane_field

$(GRIDS)/real-contour.dat: $(BIN)/study-contour | $(GRIDS)/
	$(computing)
	$< >$@.part
	$(finish)
$(GRIDS)/sweep.dat: $(BIN)/study-sound | $(GRIDS)/
	$(computing)
	$< list 90 1 >$@.part
	$(finish)
$(GRIDS)/density.dat: $(BIN)/study-density | $(GRIDS)/
	$(computing)
	OPENBLAS_NUM_THREADS=1 $< >$@.part
	$(finish)
$(GRIDS)/magnification.dat: $(BIN)/study-sizes | $(GRIDS)/
	$(computing)
	$< magnification >$@.part
	$(finish)
