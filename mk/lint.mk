# Checks the format, the lints and the types of the Rust and Python source.

RUSTFMT ?= rustfmt
RUFF ?= ruff
MYPY ?= mypy

.PHONY: lint lint-rust lint-python
lint: lint-rust lint-python

# The release profile shares its compiled build dependencies with `make`.
lint-rust:
	$(CARGO) fmt --check
	$(RUSTFMT) --check --edition 2024 tests/fuzz/targets/*.rs
	$(CARGO) clippy --release --locked --all-targets -- -D warnings

lint-python:
	$(RUFF) check .
	$(RUFF) format --check .
	cd bindings/sage && $(MYPY) --strict
	$(MYPY) --strict benches
