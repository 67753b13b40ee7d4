# The arrays behind the figures that move in the web edition, and behind their stills.
# The plots repeat their sizes; weave/web/pack reads them from the environment.

CUTOFF_GRID := -8:8:241,-0.5:3.5:61
CUTOFF_OMEGAS := 1.8:2.8:41
CUTOFF_SOURCE := -0.2,0.1
BRANCH_GRID := -0.5:0.45:20,-0.5:4:91
FILM_GRID := -2:42:353,-0.5:6.5:57
FILM_TIMES := 4:80:77
movie_settings := $(foreach name,CUTOFF_GRID CUTOFF_OMEGAS CUTOFF_SOURCE BRANCH_GRID FILM_GRID FILM_TIMES,$(name)=$($(name)))
movie_tool = mk/movies.mk | $(GRIDS)/

$(GRIDS)/cutoff.npy: $(BIN)/raindrop-field $(movie_tool)
	$(computing)
	$< --omega $(CUTOFF_OMEGAS) --source $(CUTOFF_SOURCE) --grid $(CUTOFF_GRID) --tol 1e-4 -o $@
$(GRIDS)/branch.npy: $(BIN)/raindrop-mode $(movie_tool)
	$(computing)
	$< --kappa zone --grid $(BRANCH_GRID) --tol 1e-4 -o $@
$(GRIDS)/film.npy: $(BIN)/raindrop-impulse $(movie_tool)
	$(computing)
	$< --3d --speed 1 --source 0.25,-0.25 --grid $(FILM_GRID) --times $(FILM_TIMES) --width 0.6 --tol 1e-3 -o $@
$(GRIDS)/slopes.dat: scripts/slopes $(BIN)/raindrop-dispersion | $(GRIDS)/
	$(computing)
	PATH='$(abspath $(BIN))':"$$PATH" $< >$@.part
	$(finish)

# A spectrogram of each sound: its seconds, columns, highest pitch, and window.
sounds := raindrop footstep footstep-standing footstep-3d climb clap home home-carpet
view = $(or $(view_$1),1 400 1000 0.007)
view_raindrop := 1.5 400 1000 0.007
view_climb := 54.6 1366 1000 0.02
view_clap := 0.3 400 2000 0.003
view_home := 0.06 400 10000 0.0004
view_home-carpet := $(view_home)
$(GRIDS)/sound-%.dat: $(AUDIO)/%.wav $(BIN)/raindrop-spectrogram $(movie_tool)
	$(computing)
	set -- $(call view,$*); $(BIN)/raindrop-spectrogram --input $< --times 0:$$1:$$2 --hz 0:$$3:101 --window $$4 -o $@
.PRECIOUS: $(GRIDS)/sound-%.dat
