"""The benchmarks of the GAP and SageMath packages: matrices from the prompt, and the conversion of a dense table."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys

from report import ROOT, Run, figure, paragraphs, table

TITLES = {"gap": "GAP", "sage": "SageMath"}


class NotMeasured(Exception):
    """The argument is a sentence that says why."""


def output(run: Run, host: str, command: list[str]) -> str:
    """What a command prints in the folder of a package, with the library that is measured."""
    if not shutil.which(host):
        raise NotMeasured(f"{TITLES[host]} was not measured: it is not installed.")
    # The loader asks for the library by its SONAME, which need not stand beside the file that is measured.
    link = run.scratch / "libchevbas.so.0"
    if not link.exists():
        link.symlink_to(run.library.path)
    variables = {
        "LD_LIBRARY_PATH": os.pathsep.join(filter(None, [str(run.scratch), os.environ.get("LD_LIBRARY_PATH")])),
        "CHEVBAS_CFLAGS": f"-I{ROOT / 'include'}",
        "CHEVBAS_LIBS": str(run.library.path),
        "CHEVBAS_LIBRARY": str(run.library.path),
        "PYTHONPATH": str(ROOT / "bindings" / "sage" / "src"),
    }
    done = subprocess.run(
        command,
        cwd=ROOT / "bindings" / host,
        env={**os.environ, **variables},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        text=True,
        check=False,
    )
    if done.returncode:
        print(done.stdout, file=sys.stderr)
        raise NotMeasured(f"{TITLES[host]} was not measured: `{command[0]}` failed in bindings/{host}.")
    return done.stdout.strip()


def make(run: Run, host: str, target: str) -> str:
    return output(run, host, ["make", "--silent", "--no-print-directory", target])


def from_the_prompt(run: Run, host: str) -> str:
    if host == "sage":
        return output(run, host, ["sh", "tests/sage-python.sh", "bench/matrices.py", *run.choose([], ["--quick"])])
    make(run, host, "all")
    setup = f'SetPackagePath("chevbas", "{ROOT / "bindings" / host}"); quick := {run.choose("false", "true")};'
    return output(run, host, ["gap", "-q", "-A", "-r", "--quitonbreak", "-o", "8g", "-c", setup, "bench/matrices.g"])


def section(run: Run) -> str:
    rows, notes = [], []
    for host, title in TITLES.items():
        try:
            lines = from_the_prompt(run, host).splitlines()
        except NotMeasured as reason:
            notes.append(str(reason))
            continue
        for name, *times in (line.split("\t") for line in lines):
            rows.append([f"{title}: {name}", *(figure(float(time)) for time in times)])
    return paragraphs(table(["Seconds", "Whole call", "Conversion in", "Library", "Conversion out"], rows), *notes)


def conversion(run: Run) -> str:
    """E8 over GF(64) in a dense random basis, as each package prints it."""
    if run.quick:
        return "Not measured: these benchmarks have no small case."
    parts = []
    for host, title in TITLES.items():
        try:
            parts.append(f"{title}:\n\n```text\n{make(run, host, 'bench')}\n```")
        except NotMeasured as reason:
            parts.append(str(reason))
    return paragraphs(*parts)
