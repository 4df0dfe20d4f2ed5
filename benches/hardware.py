"""A line that describes the machine and the library."""

from __future__ import annotations

import os
import platform
from pathlib import Path

from binding import Library


def processor() -> str:
    source = Path("/proc/cpuinfo")
    lines = source.read_text().splitlines() if source.exists() else []
    facts = {key.strip(): value.strip() for key, _, value in (line.partition(":") for line in lines)}
    if "cpu family" not in facts:
        return platform.machine()
    virtual = ", in a virtual machine" if "hypervisor" in facts["flags"].split() else ""
    clock = f"{float(facts['cpu MHz']) / 1e3:.1f} GHz"
    return f"{facts['model name']} (family {facts['cpu family']}, model {facts['model']}) at {clock}{virtual}"


def describe(library: Library) -> str:
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{processor()}, with {os.cpu_count()} logical cores and {memory:.0f} GiB, under {platform.system()}. "
        f"libchevbas {library.text('version')}, with the {library.text('kernel_name')} kernel."
    )
