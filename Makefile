# Builds the library and the examples. The files in mk/ test, lint, install and package it.
# `make demo` and `make test` need Rust, make and a C compiler. README.md describes the other targets.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
override CARGO_TARGET_DIR := $(abspath $(CARGO_TARGET_DIR))
export CARGO_TARGET_DIR
BUILD := $(CARGO_TARGET_DIR)/release
OUT := $(BUILD)/c

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := libchevbas.so.0

CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
STRICT := -Wall -Wextra -Wpedantic -Werror -Iinclude
COMPILE_C = $(CC) -std=c99 $(STRICT) $(CFLAGS)
COMPILE_CXX = $(CXX) -std=c++17 $(STRICT) $(CXXFLAGS)
LINK := -L$(BUILD) -lchevbas -Wl,-rpath,$(BUILD)

.DELETE_ON_ERROR:
.PHONY: all library header demo bench clean
all: library
	$(MAKE) installable

# The stamp lets `make install` see without cargo that the build is current.
STAMP := $(OUT)/built

library:
	$(CARGO) build --release --locked
	ln -sf libchevbas.so $(BUILD)/$(SONAME)
	@mkdir -p $(OUT) && touch $(STAMP)

$(STAMP): Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
	$(MAKE) library

header:
	CHEVBAS_UPDATE_HEADER=1 $(CARGO) test --release --locked --test header

$(OUT)/%: examples/%.c library
	$(COMPILE_C) $< -o $@ $(LINK)

$(OUT)/%: examples/%.cpp library
	$(COMPILE_CXX) $< -o $@ $(LINK)

demo: $(OUT)/demo
	$<

bench: library
	CARGO='$(CARGO)' python3 benches/run.py --library $(BUILD)/libchevbas.so $(BENCH)

clean:
	$(CARGO) clean

include mk/test.mk mk/lint.mk mk/install.mk mk/deb.mk
