# The benchmark, and the large data set that is one of its jobs.

DATASET ?= build/dataset
.PHONY: bench bench-avx2 dataset

$(BUILD)/tests/measure: tests/measure.c $(BUILD)/libraindrop.a
	@mkdir -p $(@D)
	$(call say,link)
	$(link) $(language) $^ $(LIBS) $(LDLIBS) -o $@.part
	$(finish)

bench: $(tools) $(BIN)/plain-field $(BUILD)/tests/measure ## time the solver against a LAPACK yardstick
	@BIN=$(abspath $(BIN)) MEASURE=$(BUILD)/tests/measure FOOTSTEP='$(footstep)' CLAP='$(clap)' \
	  FLAGS='$(CPPFLAGS)' bash tests/bench.sh
bench-avx2: ## the same without AVX-512, as on most laptops
	+OPENBLAS_CORETYPE=Haswell $(MAKE) BUILD=build/avx2 CPPFLAGS='$(CPPFLAGS) -DRD_NO_AVX512' bench

# One thread for each file, so that one computes while another writes. nproc obeys OMP_NUM_THREADS.
dataset: $(foreach n,$(shell seq 16),$(DATASET)/field-$n.npz) ## write 16 frequencies x 32 sources to build/dataset (2.2 GB)
$(DATASET)/field-%.npz: $(BIN)/raindrop-field scripts/dataset-file
	@mkdir -p $(@D)
	$(call say,compute)
	PATH='$(abspath $(BIN))':"$$PATH" scripts/dataset-file $* $@ --threads 1
