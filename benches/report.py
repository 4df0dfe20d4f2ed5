"""What a section is given, and how it writes its figures as Markdown."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from binding import Library

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
T = TypeVar("T")


@dataclass(frozen=True)
class Run:
    library: Library
    quick: bool
    scratch: Path
    # The path or the git revision of the build to compare with.
    released: str

    def choose(self, full: T, quick: T) -> T:
        return quick if self.quick else full


def figure(value: float) -> str:
    """Two significant digits, and every digit before the point."""
    if value >= 9.95 or value == 0:
        return f"{value:,.0f}"
    exponent = int(f"{value:.1e}".partition("e")[2])
    return f"{value:.{1 - exponent}f}"


def milliseconds(seconds: float) -> str:
    return f"{figure(seconds * 1e3)} ms"


def mebibytes(size: int) -> str:
    return f"{figure(size / 2**20)} MiB"


def table(header: Sequence[object], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---", *["---:"] * (len(header) - 1)], *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def paragraphs(*parts: str) -> str:
    return "\n\n".join(part for part in parts if part)
