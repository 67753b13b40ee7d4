# For pip: compiles the shared library from the committed src/, with no tangle and no tools.
# src/python/backend.py sets BUILD and VERSION.

SHELL := bash
export LC_ALL := C
TANGLED := yes
override DEBUG :=
include mk/blas.mk
$(if $(shell CC='$(CC)' CFLAGS='$(CFLAGS)' CPPFLAGS='$(CPPFLAGS) $(BLAS_CFLAGS)' \
             scripts/deps check library || echo no),$(error cannot go on))
include mk/build.mk mk/install.mk
