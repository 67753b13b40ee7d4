# The plain programs of Part I, the tables that they make, and the answers to its exercises.
# Each program is one .c file, which includes all that it needs.

plain := $(patsubst $(SRC)/plain/%.c,$(BIN)/plain-%,$(sort $(wildcard $(SRC)/plain/*.c)))
tools: $(plain)
$(plain): $(BIN)/plain-%: $(SRC)/plain/%.c $(wildcard $(SRC)/plain/*.h) $(BUILD)/flags
	@mkdir -p $(@D)
	$(call say,link)
	$(compile) $(LDFLAGS) $< $(LIBS) $(LDLIBS) -o $@.part
	$(finish)

test-plain: $(plain)
$(patsubst noweb/%,build/doc/%,$(filter noweb/method/%,$(chapters))): $(plain)

plain_study = scripts/plain-study $(BIN)/plain-$1 | $(DATA)/ $(GRIDS)/
run_plain_study = PATH='$(abspath $(BIN))':"$$PATH" scripts/plain-study $(basename $(@F)) >$@.part

$(DATA)/plain-circle.dat $(GRIDS)/plain-circle-grid.dat $(GRIDS)/plain-circle-near.dat: $(call plain_study,circle)
$(DATA)/plain-polygon.dat: $(call plain_study,polygon)
$(DATA)/plain-flux.dat: $(call plain_study,flux)
$(DATA)/plain-determinant.dat $(DATA)/plain-dispersion.dat: $(call plain_study,dispersion)
$(DATA)/plain-field.dat: $(call plain_study,field)
$(filter $(DATA)/plain-%,$(tables)):
	$(computing)
	$(run_plain_study)
	$(keep)
$(GRIDS)/plain-circle-grid.dat $(GRIDS)/plain-circle-near.dat:
	$(computing)
	$(run_plain_study)
	$(finish)

.PHONY: check-answers
check-answers: $(tools) $(plain) ## build and check the answers to the exercises of Part I
	$(call say,test,answers)
	BIN=$(abspath $(BIN)) COMPILE='$(compile) $(LDFLAGS)' LIBS='$(LIBS) $(LDLIBS)' bash tests/answers.sh
