# Sounds and tables for finite flights, and for the comparison with measurements. See data.mk for the conventions.

flight_study = PATH='$(abspath $(BIN))':"$$PATH" scripts/flight-study
flight_inputs := scripts/flight-study mk/flight.mk $(addprefix $(BIN)/raindrop-,dispersion field power spectrogram)

$(DATA)/ends.dat: $(flight_inputs) | $(DATA)/
	$(computing)
	$(flight_study) ends >$@.part
	$(keep)

# The extras take minutes. They are made only if they are missing and are needed, or by
# `make extras`, which fails unless they agree with the committed ones.
.PHONY: extras afresh
extras: $(extra_tables) $(addprefix $(AUDIO)/,clap.wav home.wav home-carpet.wav) ## remake and check the results that take minutes
extra = $(if $(filter extras,$(goals)),afresh) | $(tools) $(DATA)/ $(AUDIO)/
check = MUST_AGREE=yes scripts/keep

clap := --rise 0.263 --run 0.263 --flight 91 --upright --source -10,1.287 --target -10,1.287 --across 3 \
        --width 0.00025 --rate 16000
$(DATA)/clap.dat $(AUDIO)/clap.wav &: $(extra)
	$(computing)
	$(BIN)/raindrop-impulse $(clap) --duration 0.3 --tol 1e-3 --wav $(AUDIO)/clap.wav.part \
	  -o $(DATA)/clap.dat.part
	$(check) $(DATA)/clap.dat
	$(check) $(AUDIO)/clap.wav
$(DATA)/echo.dat: $(extra) $(DATA)/clap.dat
	$(computing)
	$(flight_study) echo $(DATA)/clap.dat >$@.part
	$(check) $@
$(GRIDS)/clap.dat: $(DATA)/clap.dat $(call tool,spectrogram)
	$(computing)
	$(BIN)/raindrop-spectrogram --input $< --window 0.004 --times 0.04:0.28:241 --hz 0:2000:201 -o $@

$(DATA)/flights.dat: $(extra)
	$(computing)
	$(flight_study) flights >$@.part
	$(check) $@
$(DATA)/glide.dat: $(extra) $(DATA)/flights.dat
	$(computing)
	$(flight_study) glide $(DATA)/flights.dat >$@.part
	$(check) $@

home = $(BIN)/raindrop-impulse --rise 0.17 --run 0.28 --flight 14 --3d --height 1.6 --band 8000 --air 20,50 \
       --duration 0.06 --tol 1e-3
$(DATA)/home.dat $(AUDIO)/home.wav $(AUDIO)/home-carpet.wav &: $(extra) $(GRIDS)/
	$(computing)
	$(home) --material wood --wav $(AUDIO)/home.wav.part -o $(GRIDS)/home-wood.dat
	$(home) --material wood --material carpet --wav $(AUDIO)/home-carpet.wav.part -o $(GRIDS)/home-carpet.dat
	$(flight_study) home $(GRIDS)/home-wood.dat $(GRIDS)/home-carpet.dat >$(DATA)/home.dat.part
	$(check) $(DATA)/home.dat
	$(check) $(AUDIO)/home.wav
	$(check) $(AUDIO)/home-carpet.wav
$(DATA)/home-levels.dat: $(extra) $(DATA)/home.dat
	$(computing)
	$(flight_study) home-levels $(DATA)/home.dat >$@.part
	$(check) $@

measure_study = PATH='$(abspath $(BIN))':"$$PATH" scripts/measure-study $(basename $(@F)) >$@.part
$(DATA)/wedge.dat $(DATA)/grooves.dat: scripts/measure-study $(BIN)/raindrop-impulse $(call tool,scatter)
	$(computing)
	$(measure_study)
	$(keep)
$(DATA)/partition.dat: $(extra)
	$(computing)
	$(measure_study)
	$(check) $@

# The guard of the tolerance. Its long form is a table, and its short form runs in CI.
guard = PATH='$(abspath $(BIN))':"$$PATH" scripts/guard
$(DATA)/accuracy.dat: $(extra)
	$(computing)
	$(guard) 1 1000 >$@.part
	$(check) $@
.PHONY: guard
guard: $(tools) ## hold 200 random jobs to their tolerances; SEEDS='FIRST COUNT' chooses others
	$(guard) $(or $(SEEDS),1001 200) >$(BUILD)/guard.dat
