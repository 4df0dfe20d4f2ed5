# Builds the Debian packages into target/debian, from a copy of the source so that the checkout stays clean.

DEB := $(CARGO_TARGET_DIR)/debian
DEB_SOURCES := Makefile mk Cargo.toml Cargo.lock build.rs cbindgen.toml chevbas.pc.in src include examples bindings \
	debian docs $(wildcard LICENSE-* README.md)

# The copy keeps its times, so debian/rules finds the build in CARGO_TARGET_DIR current and compiles no Rust.
.PHONY: deb
deb: all
	rm -rf $(DEB)
	mkdir -p $(DEB)/source
	cp -a $(DEB_SOURCES) $(DEB)/source
	cd $(DEB)/source && MAKEFLAGS= dpkg-buildpackage --build=binary --no-sign --build-profiles=pkg.libchevbas.rustup
