# Installs the libraries, the headers and the pkg-config file. After `make`, this needs no cargo.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
NM ?= nm
OBJCOPY ?= objcopy

HEADERS := chevbas.h chevbas.hpp
SHARED := libchevbas.so.$(VERSION)

.PHONY: installable install uninstall
installable: $(OUT)/libchevbas.a

# Cargo's archive has thousands of global symbols, which would clash with those of any other Rust library. So link
# what the exports need into one object, dissolve its COMDAT groups, and make every other symbol local.
$(OUT)/libchevbas.a: $(STAMP)
	$(LD) -r --gc-sections --force-group-allocation -o $(OUT)/chevbas.o $(BUILD)/libchevbas.a \
		$$($(NM) -D --defined-only $(BUILD)/libchevbas.so | sed 's/.* /-u /')
	$(OBJCOPY) --wildcard --keep-global-symbol='chevbas_*' --strip-unneeded -R .llvmbc -R .llvmcmd $(OUT)/chevbas.o
	rm -f $@
	$(AR) rcsD $@ $(OUT)/chevbas.o

under_prefix = $(patsubst $(PREFIX)/%,$${prefix}/%,$(1))

install: installable
	install -d "$(DESTDIR)$(LIBDIR)/pkgconfig" "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(addprefix include/,$(HEADERS)) "$(DESTDIR)$(INCLUDEDIR)"
	install -m 644 $(OUT)/libchevbas.a "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(BUILD)/libchevbas.so "$(DESTDIR)$(LIBDIR)/$(SHARED)"
	ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libchevbas.so"
	sed -e '/^#/d' -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|' \
		-e 's|@LIBDIR@|$(call under_prefix,$(LIBDIR))|' -e 's|@INCLUDEDIR@|$(call under_prefix,$(INCLUDEDIR))|' \
		chevbas.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/chevbas.pc"
	chmod 644 "$(DESTDIR)$(LIBDIR)/pkgconfig/chevbas.pc"

uninstall:
	rm -f $(foreach file,$(HEADERS),"$(DESTDIR)$(INCLUDEDIR)/$(file)") \
		$(foreach file,libchevbas.a libchevbas.so $(SONAME) $(SHARED) pkgconfig/chevbas.pc,"$(DESTDIR)$(LIBDIR)/$(file)")
