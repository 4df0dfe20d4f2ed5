"""Writes the ```sage blocks of Markdown pages as files for `sage -t`: `extract_examples.py FOLDER PAGE...`.

Each page is one session, and its lines keep their numbers.
"""

import sys
from pathlib import Path


def session(page):
    inside = False
    for line in page.read_text(encoding="utf-8").splitlines():
        if line.strip().startswith("```"):
            inside = line.strip() == "```sage"
            yield "::" if inside else ""
        else:
            yield f"    {line}" if inside else ""


if __name__ == "__main__":
    for page in map(Path, sys.argv[2:]):
        Path(sys.argv[1], f"{page.stem}_md.rst").write_text("\n".join(session(page)) + "\n", encoding="utf-8")
