# `make test` runs the doctests, the examples of the manual and the README, and tests/ under Sage.
# `make test-python` runs the tests that need no Sage.
# CHEVBAS_LIBRARY is the path of the libchevbas.so to test; without it the system's library is used.

SAGE ?= sage
PYTHON ?= python3
export SAGE
SAGE_PYTHON := sh tests/sage-python.sh
ROOT := ../..

ifneq ($(CHEVBAS_LIBRARY),)
override CHEVBAS_LIBRARY := $(abspath $(CHEVBAS_LIBRARY))
export CHEVBAS_LIBRARY
endif
# With INSTALLED=1 the tests use the installed package, and not the source.
ifneq ($(INSTALLED),1)
export PYTHONPATH := $(CURDIR)/src$(if $(PYTHONPATH),:$(PYTHONPATH))
endif
export PYTHONDONTWRITEBYTECODE := 1

.PHONY: test doctest unittest test-python lint bench
test: doctest unittest

doctest:
	$(SAGE_PYTHON) tests/run_doctests.py $(ROOT)/docs/sage.md $(wildcard $(ROOT)/README.md)

unittest:
	$(SAGE_PYTHON) -m unittest discover --start-directory tests

test-python:
	$(PYTHON) -m unittest discover --start-directory tests/plain

lint:
	ruff check .
	ruff format --check .
	mypy --strict

bench:
	$(SAGE_PYTHON) bench/conversion.py
