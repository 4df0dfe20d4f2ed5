# `make test` runs the doctests, the examples of the manual and the README, and tests/ under Sage.
# CHEVBAS_LIBRARY is the path of the libchevbas.so to test; without it the system's library is used.

SAGE ?= sage
ROOT := ../..

ifneq ($(CHEVBAS_LIBRARY),)
override CHEVBAS_LIBRARY := $(abspath $(CHEVBAS_LIBRARY))
export CHEVBAS_LIBRARY
endif
export PYTHONPATH := $(CURDIR)/src$(if $(PYTHONPATH),:$(PYTHONPATH))
export PYTHONDONTWRITEBYTECODE := 1

.PHONY: test doctest unittest lint bench
test: doctest unittest

doctest:
	set -e; pages=$$(mktemp -d); trap 'rm -rf "$$pages"' EXIT; \
	$(SAGE) -python tests/extract_examples.py "$$pages" $(ROOT)/docs/sage.md $(wildcard $(ROOT)/README.md); \
	$(SAGE) -t --force-lib --optional=sage --random-seed=0 --stats-path="$$pages/stats.json" src/chevbas "$$pages"/*.py

unittest:
	$(SAGE) -python -m unittest discover --start-directory tests

lint:
	ruff check .
	ruff format --check .
	mypy --strict

bench:
	$(SAGE) -python bench/conversion.py
