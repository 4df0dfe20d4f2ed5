"""How often the search over Q finds a Chevalley basis from a table alone."""

from __future__ import annotations

import sys
import time
from collections import Counter
from collections.abc import Callable
from ctypes import CFUNCTYPE, c_char_p, c_int32, c_uint64, c_void_p
from functools import partial
from random import Random
from typing import NamedTuple

from binding import Handle, Library, Refused
from presentations import (
    cleared,
    conjugated,
    dense,
    derived,
    generated,
    orthogonal,
    permuted,
    sheared,
    standard,
    two_sided,
)
from report import Run, figure, paragraphs, table
from twists import cyclic, split_over_reals, twisted_octonions, twisted_orthogonal

OK, GAVE_UP, NOT_SPLIT = "CHEVBAS_OK", "CHEVBAS_GAVE_UP", "CHEVBAS_NOT_SPLIT"
LIMIT_SECONDS = 60
Callback = CFUNCTYPE(c_int32, c_void_p, c_char_p, c_uint64)


class Kind(NamedTuple):
    title: str
    build: Callable[[Library, str, Random], Handle]
    names: str
    seeds: int
    is_split: bool = True


UP_TO_F4 = "A1 A2 A4 B2 B4 C3 D4 G2 F4"
TYPES = f"{UP_TO_F4} E6"
SPECIAL, FORMS = "sl2 sl3 sl4 sl5", "so5 so6 so7 sp4 sp6"
ORTHOGONAL = "so3 so4 so5 so6 so7 so8"
OCTONIONS, MATRICES, LIE = "O(M2) O(H)", "M2 M3", "A1 A2 B2"
KINDS = (
    Kind("Standard table", standard, f"{TYPES} E7 E8", 1),
    Kind("Permuted and scaled table", permuted, f"{TYPES} E7 E8", 3),
    Kind("3d row operations", partial(sheared, steps=3), f"{TYPES} E7", 3),
    Kind("10d row operations", partial(sheared, steps=10), TYPES, 2),
    Kind("Two generators of sl", partial(generated, count=2), SPECIAL, 3),
    Kind("Three generators of sl", partial(generated, count=3), SPECIAL, 3),
    Kind("Two generators of so or sp", partial(generated, count=2), FORMS, 2),
    Kind("Three generators of so or sp", partial(generated, count=3), FORMS, 2),
    Kind("Conjugate, in the conjugated basis", partial(conjugated, reduced=False), f"sl3 sl4 {FORMS}", 2),
    Kind("Conjugate, in its echelon basis", partial(conjugated, reduced=True), FORMS, 3),
    Kind("so of a diagonal form of 1 and -1", partial(orthogonal, moves=0), ORTHOGONAL, 2),
    Kind("so of a diagonal form with entries up to 30", partial(orthogonal, moves=2), ORTHOGONAL, 3),
    Kind("Derivations, standard basis", partial(derived, steps=0), f"{OCTONIONS} {MATRICES} M4 {LIE} G2", 1),
    Kind("Derivations of octonions, 3d row operations", partial(derived, steps=3), OCTONIONS, 4),
    Kind("Derivations of matrices, 3d row operations", partial(derived, steps=3), MATRICES, 4),
    Kind("Derivations of a Lie algebra, 3d row operations", partial(derived, steps=3), LIE, 3),
    Kind("Dense change that is not unimodular", dense, UP_TO_F4, 4),
    Kind("The same", dense, "E6", 4),
    Kind("Dense change, denominators cleared", cleared, UP_TO_F4, 4),
    Kind("The same", cleared, "E6", 4),
    Kind("Two-sided dense change", two_sided, UP_TO_F4, 4),
    Kind("The same", two_sided, "E6", 4),
    Kind("so of a form twisted by primes", twisted_orthogonal, f"{ORTHOGONAL} so9", 2),
    Kind("Derivations of octonions twisted by primes", twisted_octonions, "G2", 4),
    Kind("Cyclic algebras twisted by primes", partial(cyclic, split=True), "sl2 sl3", 4),
    Kind("Split over R but not over Q", split_over_reals, "sl2 sl3 so5 so6 so7", 2, is_split=False),
)


def attempt(library: Library, kind: Kind, name: str, seed: int) -> tuple[str, float]:
    """The status and the time of one search. The message of a failure goes to standard error."""
    algebra, options = kind.build(library, name, Random(f"{name} {seed}")), library.options(seed)
    status, start = OK, time.perf_counter()
    cancel = Callback(lambda *_: time.perf_counter() - start > LIMIT_SECONDS)
    library.call("options_set_callback", options, cancel, None)
    try:
        library.solve(algebra, None, None, options)
    except Refused as refusal:
        status, message = refusal.args
        print(f"{kind.title}, {name}, seed {seed}: {status}: {message}", file=sys.stderr)
    return status, time.perf_counter() - start


def section(run: Run) -> str:
    rows, others = [], []
    for kind in KINDS:
        names, seeds = run.choose((kind.names.split(), kind.seeds), (kind.names.split()[:1], 1))
        results = [(name, *attempt(run.library, kind, name, seed)) for name in names for seed in range(seeds)]
        counts = Counter(status for _, status, _ in results)
        right = OK if kind.is_split else NOT_SPLIT
        unexpected = [(name, status) for name, status, _ in results if status not in (right, GAVE_UP)]
        others += [f"- {kind.title}, {name}: `{status}`" for name, status in unexpected]
        failed = " ".join(dict.fromkeys(name for name, status, _ in results if status != right))
        worst = f"{figure(max(seconds for _, _, seconds in results))} s"
        outcomes = counts[OK], counts[NOT_SPLIT], counts[GAVE_UP], len(unexpected)
        rows.append([kind.title, " ".join(names), *outcomes, worst, failed])
    header = ["Input", "Algebras", "Found", "Not split", "Gave up", "Other", "Worst time", "Failures in"]
    return paragraphs(table(header, rows), "\n".join(others))
