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
    # The page shows neither targets nor the released build.
    is_for_page: bool
    # The words that select rows of the sections `cliffs` and `zoo`.
    only: str
    # For the zoo: the seconds that a call may take, and the most rows of a table.
    cap: float
    rows: int

    def choose(self, full: T, quick: T) -> T:
        return quick if self.quick else full

    def table(self, header: Sequence[object], rows: Iterable[Sequence[object]]) -> str:
        """A table with a column "Target", which the page leaves out."""
        shown = [place for place, title in enumerate(header) if not (self.is_for_page and title == "Target")]
        return table([header[place] for place in shown], ([row[place] for place in shown] for row in rows))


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
