"""The conversion benchmarks of the GAP and SageMath packages, as they print them."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys

from report import ROOT, Run, paragraphs


def host(run: Run, title: str, command: str, variables: list[str]) -> str:
    if run.quick:
        return f"{title} was not measured: its benchmark has no small case."
    if not shutil.which(command):
        return f"{title} was not measured: it is not installed."
    # The loader asks for the library by its SONAME, which need not stand beside the file that is measured.
    link = run.scratch / "libchevbas.so.0"
    if not link.exists():
        link.symlink_to(run.library.path)
    search = os.pathsep.join(filter(None, [str(run.scratch), os.environ.get("LD_LIBRARY_PATH")]))
    done = subprocess.run(
        ["make", "--silent", "--no-print-directory", "-C", str(ROOT / "bindings" / command), "bench", *variables],
        env={**os.environ, "LD_LIBRARY_PATH": search},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        text=True,
        check=False,
    )
    if done.returncode:
        print(done.stdout, file=sys.stderr)
        return f"{title} was not measured: `make -C bindings/{command} bench` failed."
    return paragraphs(f"{title}:", f"```text\n{done.stdout.strip()}\n```")


def section(run: Run) -> str:
    return paragraphs(
        host(run, "GAP", "gap", [f"CHEVBAS_CFLAGS=-I{ROOT / 'include'}", f"CHEVBAS_LIBS={run.library.path}"]),
        host(run, "SageMath", "sage", [f"CHEVBAS_LIBRARY={run.library.path}"]),
    )
