# noweb -> src -> tools -> data -> figures, audio -> the woven document.
# Every recipe writes a temporary file and renames it, so what exists is whole.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-builtin-rules --no-print-directory
SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c
export LC_ALL := C

# Each step says in one line what it makes. V=1 shows the commands instead.
ifeq ($(filter-out 0,$(V)),)
.SILENT:
say = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,@printf '%-8s %s\n' $1 '$(or $2,$@)')
endif

# Make uses every core, unless it was given -j, or goals that must come one after another.
# It sees to it by itself that a -j on the command line wins over this one.
in_turn := $(and $(word 2,$(filter-out deps,$(MAKECMDGOALS))),$(filter clean uninstall bench,$(MAKECMDGOALS)))
ifeq ($(filter-out 0,$(MAKELEVEL))$(in_turn)$(filter -j% --jobs%,$(shell echo "$${MAKEFLAGS:-}")),)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
endif

goals := $(filter-out deps,$(MAKECMDGOALS))
ifneq ($(filter deps,$(MAKECMDGOALS)),)

# Packages first, even under -j; then a second make does the rest.
.PHONY: deps $(goals)
deps:
	@CC='$(CC)' scripts/deps install $(or $(goals),all)
	$(if $(goals),@$(MAKE) $(goals))
$(goals): deps ; @:

else

.PHONY: all help clean
all: figures audio

help: ## list these targets
	@awk -f scripts/help.awk Makefile mk/*.mk

clean: ## remove everything that git ignores
	rm -rf build figures/*.pdf

ifneq ($(filter-out help clean,$(or $(goals),all)),)
include mk/blas.mk
ifndef MAKE_RESTARTS
$(if $(shell CC='$(CC)' CFLAGS='$(CFLAGS)' CPPFLAGS='$(CPPFLAGS) $(BLAS_CFLAGS)' \
             scripts/deps check $(or $(goals),all) || echo no),$(error cannot go on))
endif
# Each part uses the variables of those before it.
include $(patsubst %,mk/%.mk,build data point surface flight plain engine movies figures doc web test check speed install)
endif

endif
