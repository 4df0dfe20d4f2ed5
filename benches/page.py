"""The marked regions of docs/performance.md."""

from __future__ import annotations

from report import ROOT

PAGE = ROOT / "docs" / "performance.md"


def write(regions: dict[str, str]) -> None:
    """Replaces what stands between `<!-- begin NAME -->` and `<!-- end NAME -->`."""
    text = PAGE.read_text()
    for name, content in regions.items():
        before, begin, rest = text.partition(f"<!-- begin {name} -->")
        _, end, after = rest.partition(f"<!-- end {name} -->")
        if not end:
            raise RuntimeError(f"{PAGE} has no region {name}")
        text = f"{before}{begin}\n\n{content}\n\n{end}{after}"
    PAGE.write_text(text)
