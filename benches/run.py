"""Runs the benchmarks of libchevbas and prints their tables as Markdown. docs/performance.md gives the method."""

from __future__ import annotations

import argparse
import sys
import tempfile
import time
from pathlib import Path

import cliffs
import dense
import gap
import groups
import hardware
import hosts
import matrices
import memory
import number_fields
import page
import paper
import products
import released
import structure
import success
import tables
import zoo
from binding import Library
from report import Run

ON_THE_PAGE = {
    "matrices": matrices.section,
    "tables": tables.section,
    "hosts": hosts.section,
    "structure": structure.section,
    "groups": groups.section,
    "number-fields": number_fields.section,
    "paper": paper.section,
    "gap": gap.section,
    "memory": memory.section,
    "success": success.section,
    "cliffs": cliffs.section,
    "zoo": zoo.section,
}
SECTIONS = {
    **ON_THE_PAGE,
    "copies": dense.copies,
    "small": dense.small,
    "growth": dense.growth,
    "search": dense.search,
    "products": products.section,
    "conversion": hosts.conversion,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", type=Path, required=True, metavar="PATH", help="the libchevbas.so to measure")
    parser.add_argument(
        "--released",
        default=released.REVISION,
        metavar="BUILD",
        help="the git revision or the libchevbas.so to compare with; by default %(default)s",
    )
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--quick", action="store_true", help="run small cases only, to test the suite")
    mode.add_argument("--write", action="store_true", help="run the sections of docs/performance.md, and rewrite them")
    parser.add_argument(
        "--only",
        default="",
        metavar="WORDS",
        help="with commas: for zoo, the calls, families, shapes and fields to run; for cliffs, words in a row",
    )
    parser.add_argument(
        "--cap", type=float, default=1.5, metavar="SECONDS", help="for a call in the zoo; by default 1.5"
    )
    parser.add_argument(
        "--rows", type=int, metavar="N", help="of a table of the zoo; by default 60, and 10 on the page"
    )
    parser.add_argument("sections", nargs="*", metavar="section", help=f"{', '.join(SECTIONS)}; by default all")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.sections if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}; choose from {', '.join(SECTIONS)}")
    available = ON_THE_PAGE if arguments.write else SECTIONS
    if absent := [name for name in arguments.sections if name not in available]:
        parser.error(f"the page does not show the section {absent[0]}; run it without --write")
    only = arguments.only.replace(",", " ")
    if only and (arguments.write or arguments.sections not in (["cliffs"], ["zoo"])):
        parser.error("--only needs one section, cliffs or zoo, and no --write")
    rows = (10 if arguments.write else 60) if arguments.rows is None else arguments.rows
    if not (0 < arguments.cap <= 86400 and rows > 0):
        parser.error("--cap and --rows must be positive, and --cap at most a day")
    try:
        if arguments.sections == ["zoo"]:
            zoo.check_selection(only)
        library = Library(arguments.library.resolve())
    except (OSError, ValueError) as error:
        parser.error(str(error))

    machine = hardware.describe(library)
    print(machine, flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        run = Run(
            library, arguments.quick, Path(scratch), arguments.released, arguments.write, only, arguments.cap, rows
        )
        for name in arguments.sections or available:
            start = time.perf_counter()
            text = SECTIONS[name](run)
            print(f"\n## {name}\n\n{text}", flush=True)
            print(f"\n[{name} took {time.perf_counter() - start:.0f} s]", file=sys.stderr)
            if arguments.write:
                page.write({"hardware": machine, name: text})


if __name__ == "__main__":
    main()
