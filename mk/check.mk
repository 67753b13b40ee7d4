# Checks beyond the tests. Those that need another compiler build in a folder of their own.

.PHONY: lint check-rooms sanitize verify verify-portable check-reproducible check-bare check-deb fuzz
scripts := .ci/run $(wildcard tests/*.sh) $(shell grep -l -e '^.!/bin/' -e '^. shellcheck shell=' scripts/* $(filter-out weave/web,$(wildcard weave/* weave/web/*)))
sources := $(wildcard $(SRC)/lib/*/*.c $(SRC)/tools/*.c $(SRC)/tools/*/*.c $(SRC)/plain/*.c $(SRC)/studies/*.c)
tidied := $(addprefix tidy-,$(sources) $(wildcard tests/*.c tests/releases/*/*.c))
.PHONY: $(tidied)

lint: check-rooms $(tidied) ## run the type checks, clang-tidy, shellcheck, flake8, mypy and check-rooms
	$(CC) $(language) $(WARNINGS) -Werror -fsyntax-only $(sources)
	clang $(language) $(WARNINGS) -Werror -fsyntax-only $(sources)
	shellcheck $(scripts)
	$(PYTHON) -m flake8 --max-line-length=140 src/python tests
	$(PYTHON) -m mypy --strict --cache-dir=$(BUILD)/mypy src/python
	awk -f scripts/check-chunks.awk $(chapters)
$(tidied): tidy-%:
	$(call say,tidy,$*)
	@clang-tidy --quiet $* -- $(language) -I$(SRC)/tools 2> >(grep -v 'warnings generated' >&2)

check-rooms: $(library) ## check that each room of the library uses only what it may
	$(call say,check,rooms)
	scripts/check-rooms $(SRC) $(BUILD)/obj $(CC) $(language) $(WARNINGS) $(CPPFLAGS)

sanitize: ## run the tests under the address and undefined-behaviour sanitizers
	SANITIZED=yes $(MAKE) BUILD=build/sanitize $(addprefix test-,$(unit_tests) tools safety plot) \
	  CFLAGS='-O2 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'

verify: $(tools) ## recompute data/ in a scratch folder and compare
	rm -rf $(BUILD)/verify
	$(MAKE) data $(foreach folder,DATA GRIDS AUDIO,$(folder)=$(BUILD)/verify/$(folder))
	@scripts/compare-tables <(grep -v $(patsubst $(DATA)/%,-e ^%,$(extra_tables)) tests/tolerances.txt) \
	  data $(BUILD)/verify/DATA

verify-portable: ## verify with clang on OpenBLAS's OpenMP build, and with the reference BLAS
	scripts/with-blas openmp $(MAKE) verify CC=clang BUILD=build/clang
	scripts/with-blas reference $(MAKE) verify BUILD=build/reference

# Both builds start with no tables, pictures or sounds, so none can have been kept.
check-reproducible: ## build twice from nothing, on one thread and on three, and compare the bytes
	rm -rf build/again
	for threads in 1 3; do \
	  mkdir -p build/again/$$threads; \
	  cp -r Makefile mk noweb profiles scripts tests weave build/again/$$threads; \
	  OMP_NUM_THREADS=$$threads $(MAKE) -s -C build/again/$$threads figures audio; \
	done
	for folder in data build/grids figures audio; do diff -rq -x '*.pdf' build/again/{1,3}/$$folder; done
	@echo 'The tables, grids, figures and sounds are the same to the byte'

check-bare: ## as root, try `make deps` in a minimal Debian root
	scripts/check-bare figures audio
	scripts/check-bare test doc

check-deb: deb ## install the Debian package in a minimal Debian root, and make a sound
	scripts/check-deb $(BUILD)/raindrop_$(VERSION)_*.deb

FUZZ_SECONDS ?= 60
fuzzers := $(patsubst tests/fuzz_%.c,fuzz-%,$(wildcard tests/fuzz_*.c))
.PHONY: $(fuzzers)
fuzz: $(fuzzers) ## fuzz the table reader and the option parser
$(fuzzers): fuzz-%:
	@mkdir -p build/fuzz/$*
	clang $(language) -I$(SRC)/tools -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	  tests/fuzz_$*.c $(wildcard $(SRC)/lib/*/*.c) $(SRC)/tools/{options,numbers,request,quote}.c $(LIBS) -o build/fuzz/$*-fuzzer
	cd build/fuzz && ./$*-fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=400 -timeout=10 $* ../../profiles
