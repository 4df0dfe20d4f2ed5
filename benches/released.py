"""The released build that the sections `matrices`, `tables` and `cliffs` measure beside the current one."""

from __future__ import annotations

import os
import shlex
import subprocess
import sys
from functools import cache
from pathlib import Path

from binding import Library
from report import ROOT, Run

REVISION = "f5a23da"


def git(*arguments: str) -> bytes:
    return subprocess.run(["git", "-C", str(ROOT), *arguments], capture_output=True, check=True).stdout


def build(commit: str) -> Path:
    """The library of a commit. It is compiled once, and stays in the target folder."""
    folder = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "released" / commit
    library = folder / "target" / "release" / "libchevbas.so"
    if not library.exists():
        print(f"Building {commit} in {folder}", file=sys.stderr)
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x", "-C", str(folder)], input=git("archive", commit), check=True)
        cargo = shlex.split(os.environ.get("CARGO", "cargo"))
        flags = ["--release", "--locked", "--target-dir", str(folder / "target")]
        subprocess.run([*cargo, "build", *flags], cwd=folder, check=True)
    return library


@cache
def library_of(name: str) -> Library | None:
    """The library at a path or of a git revision, or None if there is no such file or commit."""
    if Path(name).is_file():
        return Library(Path(name).resolve())
    try:
        commit = git("rev-parse", "--verify", f"{name}^{{commit}}").decode().strip()
    except (OSError, subprocess.CalledProcessError):
        return None
    return Library(build(commit))


def find(run: Run) -> Library | None:
    return None if run.is_for_page else library_of(run.released)


def notice(run: Run) -> str:
    """What a section says if the released build is missing."""
    if run.is_for_page or find(run):
        return ""
    return f"The released build was not measured: `{run.released}` is neither a file nor a git revision."
