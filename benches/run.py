"""Runs the benchmarks of libchevbas and prints their tables as Markdown. docs/performance.md gives the method."""

from __future__ import annotations

import argparse
import sys
import tempfile
import time
from pathlib import Path

import dense
import gap
import hardware
import hosts
import memory
import page
import paper
import products
import success
from binding import Library
from report import Run

SECTIONS = {
    "paper": paper.section,
    "copies": dense.copies,
    "small": dense.small,
    "growth": dense.growth,
    "memory": memory.section,
    "gap": gap.section,
    "products": products.section,
    "search": dense.search,
    "success": success.section,
    "hosts": hosts.section,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", type=Path, required=True, metavar="PATH", help="the libchevbas.so to measure")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--quick", action="store_true", help="run small cases only, to test the suite")
    mode.add_argument("--write", action="store_true", help="put the figures into docs/performance.md")
    parser.add_argument("sections", nargs="*", metavar="section", help=f"{', '.join(SECTIONS)}; by default all")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.sections if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}; choose from {', '.join(SECTIONS)}")
    try:
        library = Library(arguments.library.resolve())
    except OSError as error:
        parser.error(str(error))

    machine = hardware.describe(library)
    print(machine, flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.sections or SECTIONS:
            run, start = Run(library, arguments.quick, Path(scratch)), time.perf_counter()
            text = SECTIONS[name](run)
            print(f"\n## {name}\n\n{text}", flush=True)
            print(f"\n[{name} took {time.perf_counter() - start:.0f} s]", file=sys.stderr)
            if arguments.write:
                page.write({"hardware": machine, name: text}, run.pictures)


if __name__ == "__main__":
    main()
