# The tests. `make test` runs every part whose tools are installed, and names the parts that it skips.

GAP ?= gap
GAPROOT ?= /usr/lib/gap
SAGE ?= sage
PYTHON ?= python3
PKG_CONFIG ?= pkg-config
RUSTC ?= rustc

# With REQUIRE_ALL=1, a test that lacks its tool fails in place of being skipped.
skip = echo "SKIPPED: $(1)"; test "$(or $(REQUIRE_ALL),0)" = 0
have = $(shell command -v $(firstword $(1)))

TESTS := $(addprefix test-,rust sage python gap c valgrind cxx abi docs install)
.PHONY: test $(TESTS) abi soak fuzz
test: $(TESTS)

test-rust: library
	$(CARGO) test --release --locked

C_TESTS := $(patsubst tests/c/%.c,$(OUT)/test-%,$(wildcard tests/c/*.c))

$(OUT)/test-%: tests/c/%.c $(wildcard tests/c/*.h) library
	$(COMPILE_C) $< -o $@ $(LINK) -pthread

test-c: $(C_TESTS) demo
	$(COMPILE_C) -fsyntax-only -x c include/chevbas.h
	set -e; for driver in $(C_TESTS); do $$driver; done

test-valgrind: $(C_TESTS)
ifneq ($(call have,valgrind),)
	set -e; for driver in $(C_TESTS); do valgrind -q --error-exitcode=1 --leak-check=full $$driver; done
else
	@$(call skip,the leak checks need Valgrind)
endif

ifneq ($(call have,$(CXX)),)
test-cxx: $(OUT)/wrappers
	$(CXX) -std=c++11 $(STRICT) -fsyntax-only -x c++ include/chevbas.h
	$(CXX) -std=c++11 $(STRICT) -fsyntax-only -x c++ include/chevbas.hpp
	$(CXX) -std=c++11 $(STRICT) -fsyntax-only tests/abi/released/cxx.cpp
	$<
	$(COMPILE_CXX) tests/packaging/wrappers.cpp -o $(OUT)/test-wrappers $(LINK)
	$(if $(call have,valgrind),valgrind -q --error-exitcode=1 --leak-check=full) $(OUT)/test-wrappers
	sh tests/packaging/doc-programs.sh cpp '$(COMPILE_CXX)' '$(LINK)' $(PAGES)
else
test-cxx:
	@$(call skip,the C++ tests need a C++ compiler)
endif

PAGES := $(wildcard README.md docs/*.md)

test-docs: library
	sh tests/packaging/doc-programs.sh c '$(COMPILE_C)' '$(LINK)' $(PAGES)

test-abi: library
	CC='$(CC)' sh tests/abi/check.sh $(BUILD)
	CC='$(CC)' RUSTC='$(RUSTC)' sh tests/abi/released.sh $(BUILD)

# Records a deliberate change of the interface. It leaves tests/abi/released/ alone, which must go on holding.
abi:
	CC='$(CC)' sh tests/abi/describe.sh >tests/abi/interface.txt

test-install: library
ifneq ($(call have,$(PKG_CONFIG)),)
	CC='$(CC)' PKG_CONFIG='$(PKG_CONFIG)' MAKE='$(MAKE)' sh tests/packaging/make-install.sh
else
	@$(call skip,the test of make install needs pkg-config)
endif

test-gap: library
ifneq ($(and $(call have,$(GAP)),$(wildcard $(GAPROOT)/sysinfo.gap)),)
	$(MAKE) -C bindings/gap test GAP='$(GAP)' GAPROOT='$(GAPROOT)' \
		CHEVBAS_CFLAGS='-I$(CURDIR)/include' CHEVBAS_LIBS='$(LINK)'
	$(GAP) -q -A -r --quitonbreak -c 'SetPackagePath("chevbas", "$(CURDIR)/bindings/gap");' \
		tests/abi/released/gap.g </dev/null
ifneq ($(call have,$(SAGE)),)
	SAGE='$(SAGE)' sh bindings/sage/tests/sage-python.sh -B bindings/gap/tst/libgap.py $(CURDIR)/bindings/gap
else
	@$(call skip,the test of interrupts inside libgap needs SageMath)
endif
else
	@$(call skip,the GAP tests need GAP and its development files)
endif

test-sage: library
ifneq ($(call have,$(SAGE)),)
	$(MAKE) -C bindings/sage test CHEVBAS_LIBRARY=$(BUILD)/libchevbas.so
	CHEVBAS_LIBRARY=$(BUILD)/libchevbas.so PYTHONPATH=bindings/sage/src SAGE='$(SAGE)' \
		sh bindings/sage/tests/sage-python.sh -B tests/abi/released_python.py
else
	@$(call skip,the Sage tests need SageMath)
endif

test-python: library
ifneq ($(call have,$(PYTHON)),)
	$(MAKE) -C bindings/sage test-python PYTHON='$(PYTHON)' CHEVBAS_LIBRARY=$(BUILD)/libchevbas.so
	CHEVBAS_LIBRARY=$(BUILD)/libchevbas.so PYTHONPATH=bindings/sage/src $(PYTHON) -B tests/abi/released_python.py
else
	@$(call skip,the Python tests need Python 3)
endif

SOAK ?= 100000
soak:
	CHEVBAS_SOAK=$(SOAK) $(CARGO) test --release --locked --test api soak -- --nocapture --include-ignored

# Needs `cargo install cargo-fuzz`. Without a sanitizer it runs on stable Rust, with overflow checks on.
FUZZ_SECONDS ?= 180
FUZZ ?= solver structure matrices words conjugacy twisted forms names twisted-names entries fields
fuzz:
	set -e; for exercise in $(FUZZ); do \
		mkdir -p tests/fuzz/corpus/$$exercise; \
		CHEVBAS_FUZZ=$$exercise $(CARGO) fuzz run --fuzz-dir tests/fuzz --sanitizer none calls tests/fuzz/corpus/$$exercise \
			-- -max_total_time=$(FUZZ_SECONDS) -max_len=96 -len_control=0; done
