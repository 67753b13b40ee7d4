# Installation, the Debian package, and the tarball.

PREFIX ?= /usr/local
prefix := $(if $(filter-out /%,$(firstword $(PREFIX))),$(CURDIR)/)$(PREFIX)
to = '$(DESTDIR)$(prefix)/$1'
soname := libraindrop.so.$(firstword $(subst ., ,$(VERSION)))
pages := $(tools:$(BIN)/%=$(BUILD)/man/%.1)
.PHONY: install uninstall deb dist

# A program finds the library by the path that raindrop.pc builds into it, unless the folder
# is the system's own. Where the loader has a cache of the folder, that is refreshed as well.
rpath := -Wl,-rpath,$${libdir}
ifeq ($(filter-out / /usr,$(abspath $(prefix))),)
rpath :=
endif
refresh = $(if $(DESTDIR),,scripts/refresh-loader $(call to,lib))
space := $() $()

$(BUILD)/libraindrop.so: $(library)
	$(call say,link)
	echo '{ global: rd_*; local: *; };' >$(BUILD)/exports
	$(link) -shared -Wl,-soname,$(soname),--version-script=$(BUILD)/exports $^ $(LIBS) $(LDLIBS) -o $@.part
	$(finish)

$(BUILD)/man/%.1: $(BIN)/% scripts/man-page
	@mkdir -p $(@D)
	$(call say,write)
	scripts/man-page $< >$@.part
	$(finish)

installed := $(tools) $(pages) $(BUILD)/libraindrop.a $(BUILD)/libraindrop.so
completions := $(tools:$(BIN)/%=share/bash-completion/completions/%)
install: $(installed) ## install under DESTDIR and PREFIX
	$(call say,install,$(DESTDIR)$(prefix))
	install -D -t $(call to,bin) $(tools)
	install -D -m 644 -t $(call to,share/man/man1) $(pages)
	$(foreach file,$(completions),install -D -m 644 scripts/completion $(call to,$(file));)
	install -D -m 644 -t $(call to,include) $(SRC)/raindrop.h $(SRC)/raindrop-legacy.h
	install -D -m 644 -t $(call to,lib) $(BUILD)/libraindrop.a
	install $(BUILD)/libraindrop.so $(call to,lib/libraindrop.so.$(VERSION))
	ln -sf libraindrop.so.$(VERSION) $(call to,lib/$(soname))
	ln -sf $(soname) $(call to,lib/libraindrop.so)
	printf '%s\n' 'prefix=$(subst $(space),\ ,$(prefix))' 'libdir=$${prefix}/lib' \
	  'Name: raindrop' 'Description: Sound near a periodic staircase' 'Version: $(VERSION)' \
	  'Cflags: -I$${prefix}/include' 'Libs: -L$${libdir} $(rpath) -lraindrop' \
	  'Libs.private: -fopenmp -pthread $(LIBS)' >$(BUILD)/raindrop.pc
	install -D -m 644 -t $(call to,lib/pkgconfig) $(BUILD)/raindrop.pc
	$(refresh)

uninstall: ## remove what install put there
	$(call say,remove,$(DESTDIR)$(prefix))
	rm -f $(foreach file,$(tools:$(BIN)/%=bin/%) $(pages:$(BUILD)/man/%=share/man/man1/%) \
	  $(completions) include/raindrop.h include/raindrop-legacy.h \
	  $(addprefix lib/,libraindrop.a libraindrop.so $(soname) libraindrop.so.$(VERSION) pkgconfig/raindrop.pc), \
	  $(call to,$(file)))
	$(refresh)

deb: $(installed) ## write build/raindrop_VERSION_ARCH.deb
	rm -rf $(BUILD)/deb
	umask 022; $(MAKE) install PREFIX=/usr DESTDIR='$(abspath $(BUILD))/deb/root'
	$(call say,pack,$(BUILD)/raindrop_$(VERSION)_*.deb)
	scripts/pack-deb $(BUILD)/deb $(VERSION) $(BUILD)

tarball := build/raindrop-$(VERSION).tar.gz
dist: ## write build/raindrop-VERSION.tar.gz
	$(call say,pack,$(tarball))
	tar --sort=name --owner=0 --group=0 --numeric-owner --mtime=2026-01-01Z --mode=go=rX,u+rw \
	  --exclude='*.part' --exclude='*.pdf' --exclude=__pycache__ --exclude='.raindrop-*' --transform='s,^,raindrop-$(VERSION)/,' -cf - \
	  .ci .clang-tidy .gitignore CITATION.cff LICENSE Makefile README.md audio data docs figures mk noweb \
	  profiles pyproject.toml scripts src tests weave | gzip -n >$(tarball).part
	@mv $(tarball).part $(tarball)
