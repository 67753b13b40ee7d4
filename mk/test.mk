# Tests and checks. Each test is a target too: `make test-field`, `make test-tools`.

unit_tests := $(patsubst tests/test_%.c,%,$(sort $(wildcard tests/test_*.c)))
shell_tests := $(patsubst tests/test_%.sh,%,$(sort $(wildcard tests/test_*.sh)))
.PHONY: test $(addprefix test-,$(unit_tests) $(shell_tests))
test: $(addprefix test-,$(unit_tests) $(shell_tests)) ## run every test

$(BUILD)/tests/library: private wrap := -Wl,--wrap=calloc
$(BUILD)/tests/%: tests/test_%.c tests/support.c tests/support.h $(BUILD)/libraindrop.a
	@mkdir -p $(@D)
	$(call say,link)
	$(link) $(language) $(CPPFLAGS) $(filter-out %.h,$^) $(wrap) -lcmocka -lsndfile $(LIBS) $(LDLIBS) -o $@.part
	$(finish)

$(addprefix test-,$(unit_tests)): test-%: $(BUILD)/tests/%
	$(call say,test,$*)
	$<

# The committed sounds are what is tested; they are made only if they are missing.
test-sound: $(filter-out $(wildcard audio/*),audio/raindrop.wav audio/footstep.wav audio/clap.wav)

$(addprefix test-,$(shell_tests)): test-%: $(tools)
	$(call say,test,$*)
	BIN=$(abspath $(BIN)) bash tests/test_$*.sh

test-guest test-releases: $(BUILD)/libraindrop.so

# The Python package, laid out as a wheel has it.
PYTHON ?= /usr/bin/python3
.PHONY: test-python
test: test-python
test-python: $(tools) $(BUILD)/libraindrop.so
	$(call say,test,python)
	rm -rf $(BUILD)/python
	install -D -t $(BUILD)/python/raindrop src/python/raindrop/*.py $(BUILD)/libraindrop.so
	PATH='$(abspath $(BIN))':"$$PATH" PYTHONPATH='$(abspath $(BUILD))/python' $(PYTHON) -B -m pytest -q -p no:cacheprovider tests/python
