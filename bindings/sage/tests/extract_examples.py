"""Writes the ```sage blocks of Markdown pages as files for `sage -t`: `extract_examples.py FOLDER PAGE...`.

Each page becomes one docstring, so it is one session, and its lines keep their numbers.
"""

import sys
from pathlib import Path


def session(page):
    inside = False
    for line in page.read_text(encoding="utf-8").splitlines():
        fence = line.strip().startswith("```")
        yield line if inside and not fence else ""
        if fence:
            inside = line.strip() == "```sage"


if __name__ == "__main__":
    for page in map(Path, sys.argv[2:]):
        examples = "\n".join(session(page))
        Path(sys.argv[1], f"{page.stem}_md.py").write_text(f'r"""{examples}\n"""\n', encoding="utf-8")
