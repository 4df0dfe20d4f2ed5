"""Runs Sage's doctests on the package and on the ```sage blocks of Markdown pages: `run_doctests.py PAGE...`.

Each page becomes one docstring, so it is one session, and its lines keep their numbers.
"""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory


def session(page):
    inside = False
    for line in page.read_text(encoding="utf-8").splitlines():
        fence = line.strip().startswith("```")
        yield line if inside and not fence else ""
        if fence:
            inside = line.strip() == "```sage"


def doctester():
    """The command that this Sage has for its doctests."""
    if not find_spec("sage.doctest"):
        sys.exit("The doctests need sage.doctest, which passagemath has in passagemath-repl.")
    if not find_spec("sage.doctest.__main__"):
        return [*os.environ.get("SAGE", "sage").split(), "-t"]
    modular = [] if find_spec("sage.all") else ["--environment=sage.all__sagemath_modules"]
    return [sys.executable, "-m", "sage.doctest", *modular]


if __name__ == "__main__":
    here = Path(__file__).resolve().parent
    with TemporaryDirectory() as folder:
        pages = [Path(folder, f"{Path(page).stem}_md.py") for page in sys.argv[1:]]
        for source, page in zip(sys.argv[1:], pages):
            examples = "\n".join(session(Path(source)))
            page.write_text(f'r"""{examples}\n"""\n', encoding="utf-8")
        options = ["--force-lib", "--optional=sage", "--random-seed=0", f"--stats-path={folder}/stats.json"]
        run = subprocess.run([*doctester(), *options, here.parent / "src" / "chevbas", *pages], check=False)
    sys.exit(run.returncode)
