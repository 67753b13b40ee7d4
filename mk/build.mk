# Tangle and compile. `make DEBUG=1` builds apart, in build/debug, from a tangle
# whose #line directives point at the chapters.

ifdef DEBUG
BUILD ?= build/debug
SRC := $(BUILD)/src
CFLAGS ?= -Og -g
else
BUILD ?= build
SRC := src
CFLAGS ?= -O2
endif
BIN := $(BUILD)/bin
chapters := $(wildcard $(addprefix noweb/,$(filter %.nw,$(file <noweb/contents))))

# Make remakes an included file first and then starts again, so it sees the
# dates of the tangled files as they are after the tangle.
ifndef TANGLED
include $(BUILD)/tangled.mk
endif
$(BUILD)/tangled.mk: $(chapters) $(sort noweb/ $(dir $(chapters))) noweb/contents \
                     scripts/contents scripts/tangle scripts/roots.awk \
                     $(if $(wildcard $(SRC)/raindrop.h),,$(SRC)/raindrop.h)
	@mkdir -p $(@D)
	$(call say,tangle,$(SRC))
	scripts/tangle $(SRC) $(if $(DEBUG),-L)
	@sed -n 's/^#define RD_VERSION "\(.*\)"/VERSION := \1/p' $(SRC)/raindrop.h >$@.part
	@mv $@.part $@
$(SRC)/raindrop.h:

# The code needs these whatever CFLAGS says: it rounds by adding and subtracting,
# and its loops vectorise only if they need not set errno or trap.
accepted = $(shell $(CC) -Werror $1 -E - </dev/null >/dev/null 2>&1 && echo $1)
language := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -fopenmp -pthread \
            -I$(SRC) -I$(SRC)/lib $(BLAS_CFLAGS)
arithmetic := -fno-fast-math -fno-math-errno -fno-trapping-math -ffp-contract=fast \
              $(call accepted,-fcx-fortran-rules)
WARNINGS := -Wall -Wextra -Wconversion -Wmissing-prototypes -Wstrict-prototypes
compile := $(CC) $(language) -DRD_NO_LEGACY $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(arithmetic) -fPIC -fvisibility=hidden
link := $(CC) -fopenmp -pthread $(CFLAGS) $(LDFLAGS)
LIBS := $(BLAS_LIBS) -lm
# A weak reference takes nothing from a static library, so we ask for these by name.
ifneq ($(findstring openblas,$(filter -l% %.a,$(LIBS))),)
LIBS += -Wl,-u,openblas_get_parallel,-u,openblas_get_corename,-u,openblas_get_num_threads,-u,openblas_set_num_threads
endif
# LAPACKE is a thin layer whose shared form loads three more libraries, which
# takes longer than a small job. The tools take it whole where they can.
lapacke := $(firstword $(wildcard $(patsubst -L%,%/liblapacke.a,$(filter -L%,$(LDFLAGS) $(LIBS))) \
                                  $(filter /%,$(shell $(CC) -print-file-name=liblapacke.a))))
tool_libs := $(patsubst -llapacke,$(or $(lapacke),-llapacke),$(LIBS))

# Objects depend on a record of the flags, which changes only when they do.
ifneq ($(file <$(BUILD)/flags),$(compile) $(link) $(LIBS) $(LDLIBS))
$(shell mkdir -p $(BUILD))
$(file >$(BUILD)/flags,$(compile) $(link) $(LIBS) $(LDLIBS))
endif

objects = $(patsubst $(SRC)/%.c,$(BUILD)/obj/%.o,$(sort $1))
library := $(call objects,$(wildcard $(SRC)/lib/*/*.c))
mains := $(sort $(wildcard $(SRC)/tools/raindrop-*.c))
shared := $(call objects,$(filter-out $(mains) %/wav.c,$(wildcard $(SRC)/tools/*.c)))
tools := $(sort $(mains:$(SRC)/tools/%.c=$(BIN)/%) $(BIN)/raindrop-plot)
finish = @mv $@.part $@

.PHONY: tools
tools: $(tools) ## build the library and the tools, in build/bin

$(BUILD)/obj/%.o: $(SRC)/%.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(call say,compile)
	$(compile) -MMD -MP -MT $@ -MF $@.d.part -c $< -o $@.part
	@mv $@.d.part $@.d
	$(finish)
-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d)

$(BUILD)/libraindrop.a: $(library)
	@rm -f $@.part
	$(call say,archive)
	$(AR) qcsD $@.part $^
	$(finish)

# Only the tools that read or write sound pay for loading libsndfile.
sounding := $(BIN)/raindrop-chirp $(BIN)/raindrop-impulse $(BIN)/raindrop-spectrogram
$(sounding): $(BUILD)/obj/tools/wav.o
$(sounding): private sound := -lsndfile
$(BIN)/raindrop-plot: $(call objects,$(wildcard $(SRC)/tools/plot/*.c))
$(filter-out %-plot,$(tools)): $(BIN)/%: $(BUILD)/obj/tools/%.o
$(tools): $(shared) $(BUILD)/libraindrop.a
	@mkdir -p $(@D)
	$(call say,link)
	$(link) $(filter %.o,$^) $(filter %.a,$^) $(sound) -lz $(tool_libs) $(LDLIBS) -o $@.part
	$(finish)
