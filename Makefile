# `make demo` and `make test` need Rust, make and a C compiler. README.md describes the other targets.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR
BUILD := $(abspath $(CARGO_TARGET_DIR))/release
OUT := $(BUILD)/c

CFLAGS ?= -O2 -g
STRICT := -Wall -Wextra -Wpedantic -Werror -Iinclude
LINK := -L$(BUILD) -lchevbas -Wl,-rpath,$(BUILD)

# With REQUIRE_ALL=1, a test that lacks its tool fails in place of being skipped.
skip = echo "SKIPPED: $(1)"; test -z "$(REQUIRE_ALL)"
have = command -v $(1) >/dev/null

.PHONY: all library header demo test test-rust test-c soak fuzz bench clean
all: library

library:
	$(CARGO) build --release --locked
	ln -sf libchevbas.so $(BUILD)/libchevbas.so.0

header:
	CHEVBAS_UPDATE_HEADER=1 $(CARGO) test --release --locked --test header

$(OUT)/%: examples/%.c library
	@mkdir -p $(@D)
	$(CC) -std=c99 $(STRICT) $(CFLAGS) $< -o $@ $(LINK)

demo: $(OUT)/demo
	$<

test: test-rust test-c

test-rust:
	$(CARGO) test --release --locked

C_TESTS := $(patsubst tests/c/%.c,$(OUT)/test-%,$(wildcard tests/c/*.c))

$(OUT)/test-%: tests/c/%.c $(wildcard tests/c/*.h) library
	@mkdir -p $(@D)
	$(CC) -std=c99 $(STRICT) $(CFLAGS) $< -o $@ $(LINK) -pthread

test-c: $(C_TESTS) demo
	$(CC) -std=c99 $(STRICT) -fsyntax-only -x c include/chevbas.h
	set -e; for driver in $(C_TESTS); do $$driver; done
	@if $(call have,valgrind); then set -e; for driver in $(C_TESTS); do \
		echo "valgrind $$driver"; valgrind -q --error-exitcode=1 --leak-check=full $$driver; done; \
	else $(call skip,Valgrind is not installed); fi

SOAK ?= 100000
soak:
	CHEVBAS_SOAK=$(SOAK) $(CARGO) test --release --locked --test api soak -- --nocapture

# Needs `cargo install cargo-fuzz`. Without a sanitizer it runs on stable Rust, with overflow checks on.
FUZZ_SECONDS ?= 180
fuzz:
	set -e; for target in names text solver; do \
		$(CARGO) fuzz run --fuzz-dir tests/fuzz --sanitizer none $$target -- -max_total_time=$(FUZZ_SECONDS) -max_len=96; done

bench: library
	python3 benches/run.py --library $(BUILD)/libchevbas.so $(BENCH)

clean:
	$(CARGO) clean
