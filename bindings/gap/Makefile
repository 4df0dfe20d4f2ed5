# Builds, documents, tests and installs the GAP package chevbas. It needs libchevbas and GAP's development files.

# ./configure writes this file. Without it the defaults below hold.
-include config.mk

GAP ?= gap
export GAP
# The directory of sysinfo.gap.
GAPROOT ?= /usr/lib/gap
PKG_CONFIG ?= pkg-config
CHEVBAS_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags chevbas)
CHEVBAS_LIBS ?= $(shell $(PKG_CONFIG) --libs chevbas)
CFLAGS ?= -O2 -g
PREFIX ?= /usr/local
MULTIARCH ?= $(shell $(CC) -print-multiarch 2>/dev/null)
LIBDIR ?= $(PREFIX)/lib/$(MULTIARCH)

sysinfo = $(shell . $(GAPROOT)/sysinfo.gap && echo $$$(1))
ARCH = $(call sysinfo,GAParch)
MODULE = bin/$(ARCH)/chevbas.so
SOURCES := $(wildcard src/*.c)
COMPILE = $(CC) -std=gnu11 -Wall -Werror=implicit-function-declaration -pthread -fPIC -fvisibility=hidden -shared \
	-Ibin $(call sysinfo,GAP_CPPFLAGS) $(CHEVBAS_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(SOURCES) \
	$(call sysinfo,GAP_LDFLAGS) $(LDFLAGS) $(CHEVBAS_LIBS)
RUN = $(GAP) -q -A -r --quitonbreak -c 'SetPackagePath("chevbas", "$(CURDIR)");'

.PHONY: all doc test bench install clean distclean FORCE
all: $(MODULE)

# This file changes with the flags, so that a module that was linked for the tests is never installed.
bin/command: FORCE
	@test -f $(GAPROOT)/sysinfo.gap || { echo "There is no sysinfo.gap in $(GAPROOT). Run ./configure." >&2; exit 1; }
	@mkdir -p bin
	@echo '$(COMPILE)' | cmp -s - $@ || echo '$(COMPILE)' >$@

# The table of the library's calls. It changes with chevbas.h, wherever that is.
bin/calls.h: bin/command FORCE
	@echo '#include <chevbas.h>' | $(CC) -E -P $(CHEVBAS_CFLAGS) $(CPPFLAGS) - | awk -f src/calls.awk >$@.new
	@test -s $@.new || { echo "chevbas.h was not found. Run ./configure." >&2; exit 1; }
	@cmp -s $@.new $@ || cp $@.new $@

$(MODULE): $(SOURCES) $(wildcard src/*.h) bin/command bin/calls.h
	@mkdir -p $(@D)
	$(COMPILE) -o $@ || { echo "The build failed. ./configure checks that GAP and libchevbas are found." >&2; exit 1; }

doc: doc/manual.six

doc/manual.six: doc/chevbas.xml makedoc.g
	$(RUN) makedoc.g </dev/null

test: all doc
	$(RUN) tst/testall.g </dev/null

bench: all
	$(RUN) -o 8g bench/conversion.g </dev/null

# Debian's layout: the package is under share, and two links lead from there to the module of this architecture.
SHARE = $(DESTDIR)$(PREFIX)/share/gap/pkg/chevbas
LINKS = $(DESTDIR)$(PREFIX)/lib/gap/pkg/chevbas/bin
NATIVE = $(DESTDIR)$(LIBDIR)/gap/pkg/chevbas/bin

install: all doc
	install -d "$(SHARE)/gap" "$(SHARE)/doc" "$(SHARE)/tst" "$(LINKS)" "$(NATIVE)"
	install -m 644 PackageInfo.g init.g read.g README.md LICENSE "$(SHARE)"
	install -m 644 gap/* "$(SHARE)/gap"
	install -m 644 tst/* "$(SHARE)/tst"
	install -m 644 doc/chevbas.xml doc/*.html doc/*.txt doc/*.css doc/*.js doc/manual.six "$(SHARE)/doc"
	install -m 644 $(MODULE) "$(NATIVE)"
	ln -sfnr "$(LINKS)" "$(SHARE)/bin"
	ln -sfnr "$(NATIVE)" "$(LINKS)/$(ARCH)"

clean:
	rm -rf bin $(filter-out doc/chevbas.xml,$(wildcard doc/*))

distclean: clean
	rm -f config.mk
