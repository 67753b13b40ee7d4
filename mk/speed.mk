# The benchmark, and the large data set that is one of its jobs.

DATASET ?= build/dataset
.PHONY: bench dataset

$(BUILD)/tests/measure: tests/measure.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(link) $(language) $< $(LIBS) $(LDLIBS) -o $@.part
	$(finish)

bench: $(tools) $(BUILD)/tests/measure ## time the solver against a LAPACK yardstick
	@BIN=$(abspath $(BIN)) MEASURE=$(BUILD)/tests/measure FOOTSTEP='$(footstep)' bash tests/bench.sh

dataset: $(foreach n,$(shell seq 16),$(DATASET)/field-$n.npz) ## write 16 frequencies x 32 sources to build/dataset (2.2 GB)
$(DATASET)/field-%.npz: $(BIN)/raindrop-field scripts/dataset-file
	@mkdir -p $(@D)
	PATH='$(abspath $(BIN))':"$$PATH" scripts/dataset-file $* $@
