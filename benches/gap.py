"""Our times over Q, and GAP's ChevalleyBasis on the same tables and Cartan subalgebras."""

from __future__ import annotations

import re
import shutil
import subprocess

from binding import GF17, GF64, Field, Q
from inputs import Case, disguised
from report import HERE, Run, figure, milliseconds, paragraphs, table
from timing import solve_seconds

GAP = ["gap", "-q", "-A", "-r", "--quitonbreak", "-o", "8g"]


def program(case: Case, function: str) -> str:
    d, width = case.dimension, case.field.width

    def rows(entries: bytearray, indices: list[int]) -> str:
        view = memoryview(entries).cast("q") if case.field == Q else memoryview(entries)
        return ",\n".join(str(view[index * d : (index + 1) * d].tolist()) for index in indices)

    products = rows(case.table, [i * d + j for i in range(d) for j in range(i + 1, d)])
    cartan = rows(case.cartan, list(range(len(case.cartan) // width // d)))
    return f"TimeFunction({function}, {case.field.order}, {d}, [{products}], [{cartan}]);\nQuitGap();\n"


def gap_seconds(run: Run, case: Case, limit: int, function: str = "ChevalleyBasis") -> float | str:
    return program_seconds(run, program(case, function), limit)


def program_seconds(run: Run, text: str, limit: int) -> float | str:
    """The time of GAP's function, or why there is none. The limit counts from when the algebra stands."""
    source = run.scratch / "case.g"
    source.write_text(text)
    command = [*GAP, str(HERE / "chevalley.g"), str(source)]
    with subprocess.Popen(
        command, bufsize=0, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as process:
        assert process.stdout is not None
        try:
            if (line := process.stdout.readline()) != b"started\n":
                raise RuntimeError(f"GAP did not load the algebra: {line.decode()}")
            output = process.communicate(timeout=limit)[0].decode()
        except subprocess.TimeoutExpired:
            return f"stopped at {limit} s"
        finally:
            process.kill()
    if found := re.search(r"^seconds (.+)", output, re.MULTILINE):
        return float(found[1])
    errors = re.findall(r"^Error, (.+)", output.replace("`", "'"), re.MULTILINE)
    return f"fails: `{errors[-1]}`" if errors else "fails"


def section(run: Run) -> str:
    """Each case has a limit for GAP in seconds, where 0 leaves GAP out."""
    cases: list[tuple[str, Field, int]] = [(name, Q, 20) for name in run.choose(["G2", "F4", "E6sc"], ["A3sc"])]
    cases += [(name, Q, 0) for name in run.choose(["E7sc", "E8"], ["B3sc"])]
    cases += [("G2", field, 2) for field in (GF17, GF64)]
    version = ""
    if shutil.which("gap"):
        ask = [*GAP, "-c", 'Print(GAPInfo.Version, "\\n"); QuitGap();']
        version = subprocess.run(ask, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=True).stdout
    rows = []
    for name, field, limit in cases:
        case = disguised(run.library, name, field)
        time = solve_seconds(run.library, case)
        theirs = gap_seconds(run, case, limit) if version and limit else "not run"
        cells = [theirs, ""] if isinstance(theirs, str) else [f"{figure(theirs)} s", figure(theirs / time)]
        rows.append([f"{name} over {field}", milliseconds(time), *cells])
    return paragraphs(
        table(["Input", "libchevbas", f"GAP {version}".strip(), "Ratio"], rows),
        "" if version else "GAP was not measured: it is not installed.",
    )
