# The tables behind the figures, and the sounds. Small tables are committed, in
# data/; grids go to build/grids/. The tools' -o is itself write-and-rename.
# A committed file is computed as NAME.part, and scripts/keep decides which of the two stays.

DATA ?= data
GRIDS ?= build/grids
AUDIO ?= audio
tool = $(BIN)/raindrop-$1 mk/data.mk | $(DATA)/ $(GRIDS)/
$(DATA)/ $(GRIDS)/ $(AUDIO)/: ; mkdir -p $@
all_tables := $(patsubst %,$(DATA)/%.dat,$(shell sed -n 's/^\([a-z-]*\)\.dat .*/\1/p' tests/tolerances.txt))
extra_tables := $(patsubst %,$(DATA)/%.dat,clap echo flights glide home home-levels partition accuracy) # see flight.mk
tables := $(filter-out $(extra_tables),$(all_tables))

computing = $(call say,compute)
keep = scripts/keep $@

pi := 3.141592653589793
paper := --omega 2.4 --source -0.2,0.1
castillo := --rise 0.263 --run 0.263 --steps 91
lopsided := --rise 0.6 --run 0.8
picture := --tol 1e-4 -o

.PHONY: data audio
data: $(tables) ## compute the tables in data/
audio: $(addprefix $(AUDIO)/,raindrop.wav footstep.wav footstep-standing.wav) ## make the sounds

$(DATA)/outline.dat: $(call tool,mesh)
	$(computing)
	$< --outline 9 -o $@.part
	$(keep)
$(DATA)/outline-upright.dat: $(call tool,mesh)
	$(computing)
	$< --outline 4 --upright -o $@.part
	$(keep)
$(DATA)/outline-lopsided.dat: $(call tool,mesh)
	$(computing)
	$< --outline 12 $(lopsided) -o $@.part
	$(keep)
$(DATA)/mesh.dat: $(call tool,mesh)
	$(computing)
	$< --panels 8 --order 16 --levels 10 --ratio 2 -o $@.part
	$(keep)
$(DATA)/solver-mesh.dat: $(call tool,mesh)
	$(computing)
	$< --omega 2.4 --tol 1e-10 -o $@.part
	$(keep)
$(DATA)/flux-convergence.dat: $(call tool,flux)
	$(computing)
	$< --omega 4 --angle -0.5 --levels 0:24:25 --tol 1e-3 -o $@.part
	$(keep)
$(DATA)/grating.dat: $(call tool,grating)
	$(computing)
	$< --omega 1:12:276 --angle -1.1 --tol 1e-4 -o $@.part
	$(keep)
$(DATA)/dispersion.dat: $(call tool,dispersion)
	$(computing)
	$< --kappa zone -o $@.part
	$(keep)
$(DATA)/cutoff.dat: $(call tool,dispersion)
	$(computing)
	$< --rise 0.263 --run 0.263 --kappa edge -o $@.part
	$(keep)
$(DATA)/chirp.dat: $(call tool,chirp)
	$(computing)
	$< $(castillo) --duration 1.5 --rate 2000 --tol 1e-6 -o $@.part
	$(keep)
$(DATA)/asm-convergence.dat: $(call tool,asm)
	$(computing)
	$< $(paper) --target 0.13,0.03 --amplitude 0.1,0.25,0.5,1,2,3 --nodes 5:160:32 --tol 1e-3 -o $@.part
	$(keep)
$(DATA)/pole.dat: $(call tool,power)
	$(computing)
	$< $(paper) -o $@.part
	$(keep)
$(DATA)/trapped-power.dat: $(call tool,power)
	$(computing)
	$< --source -0.2,0.1 -o $@.part --omega \
	  $$(seq -s, 0.1 0.1 2.3),2.35,2.4,2.43,2.46,2.49,2.51,2.525,2.535,2.542,2.546,2.549,2.55,2.552,$$(seq -s, 2.6 0.1 3.1)
	$(keep)

studies := corner staircases staircases-cutoff source-map one-way
$(studies:%=$(DATA)/%.dat): $(DATA)/%.dat: scripts/study $(BIN)/raindrop-field $(BIN)/raindrop-power \
                            $(wildcard profiles/*.txt) $(call tool,dispersion)
	$(computing)
	PATH='$(abspath $(BIN))':"$$PATH" scripts/study $* >$@.part
	$(keep)

$(GRIDS)/source-map.dat: $(DATA)/source-map.dat scripts/study | $(GRIDS)/
	$(computing)
	scripts/study fine-map $< >$@.part
	$(finish)
$(GRIDS)/green.dat: $(call tool,integrand)
	$(computing)
	$< --free --omega 2.4 --kappa 1.2,2.8 --source 0,0 --grid -3:3:151,-1.5:1.5:76 $(picture) $@
$(GRIDS)/row-of-sources.dat: $(call tool,integrand)
	$(computing)
	$< $(paper) --kappa 1.2,2.8 --grid -2.5:2.5:251,-0.5:2:126 $(picture) $@
$(GRIDS)/modes.dat: $(call tool,mode)
	$(computing)
	$< --kappa $(pi),1.54 --grid -2.5:2.5:251,-0.5:3:176 $(picture) $@
$(GRIDS)/contour.dat: $(call tool,integrand)
	$(computing)
	$< $(paper) --target 0.22,-0.16 --kappa -$(pi):$(pi):170 --imag -1.5:1.5:82 --tol 1e-3 -o $@
$(GRIDS)/contour-far.dat: $(call tool,integrand)
	$(computing)
	$< $(paper) --target 5.22,-0.16 --kappa -$(pi):$(pi):170 --imag -1.5:1.5:82 --tol 1e-3 -o $@
$(GRIDS)/point-source.dat: $(call tool,field)
	$(computing)
	$< $(paper) --grid -6:6:601,-0.5:4:226 --tol 1e-7 -o $@
$(GRIDS)/above-cutoff.dat: $(call tool,field)
	$(computing)
	$< --omega 12 --source -0.2,0.1 --grid -3.5:3.5:561,-0.5:2:201 $(picture) $@
one_way := $(lopsided) --omega 2.2 --source 0.3,0.1 --grid -9:10:761,-0.5:3:141
$(GRIDS)/two-way.dat: $(call tool,field)
	$(computing)
	$< $(one_way) $(picture) $@
$(GRIDS)/one-way.dat: $(BIN)/raindrop-field $(DATA)/one-way.dat | $(GRIDS)/
	$(computing)
	$< $(one_way) --source "1.3,0.1,-1,-$$(awk '!/^#/ { print $$3; exit }' $(word 2,$^))" $(picture) $@

$(AUDIO)/raindrop.wav: $(call tool,chirp) $(AUDIO)/
	$(computing)
	$< $(castillo) --duration 1.5 --rate 48000 --tol 1e-6 --wav $@.part -o /dev/null
	$(keep)

# One run serves both ears, and both the sounds and the figure.
footstep := $(castillo) --height 0,1.6 --width 0.0005 --rate 48000
$(GRIDS)/footstep.dat $(AUDIO)/footstep.wav $(AUDIO)/footstep-standing.wav &: $(call tool,impulse) $(AUDIO)/
	$(computing)
	$< $(footstep) --duration 1 --wav $(AUDIO)/footstep.wav.part --wav $(AUDIO)/footstep-standing.wav.part \
	  -o $(GRIDS)/footstep.dat
	scripts/keep $(AUDIO)/footstep.wav
	scripts/keep $(AUDIO)/footstep-standing.wav

# Ear 1 is on the tread, and ear 2 is standing.
ear = awk '!/^\#/ { print $$1, $$($1 + 1) }' $(GRIDS)/footstep.dat | \
      $(BIN)/raindrop-spectrogram --input /dev/stdin --high-pass 55
$(GRIDS)/waveform-%.dat: $(GRIDS)/footstep.dat $(call tool,spectrogram)
	$(computing)
	$(call ear,$*) --waveform -o $@
$(GRIDS)/spectrogram-%.dat: $(GRIDS)/footstep.dat $(call tool,spectrogram)
	$(computing)
	$(call ear,$*) --window 0.007 --times 0.05:0.5:226 --hz 0:1000:201 -o $@
$(DATA)/ridge.dat: $(GRIDS)/spectrogram-1.dat $(GRIDS)/spectrogram-2.dat $(DATA)/chirp.dat scripts/study
	$(computing)
	scripts/study ridge $(wordlist 1,3,$^) >$@.part
	$(keep)
