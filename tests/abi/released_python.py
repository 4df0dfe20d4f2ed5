"""Checks each line of released/python.txt against the package chevbas, or without Sage the lines that need none.

A line is a name, followed by the parameters of a function, or by `is` and a base class, or by `is property`.
"""

import inspect
import sys
from functools import reduce
from pathlib import Path

import chevbas


def keeps_parameters(function, listed):
    """Whether each released call still means the same: only optional parameters are new, and they come last."""
    released = inspect.signature(eval(f"lambda {listed}: None")).parameters
    today = inspect.signature(function).parameters
    for position, old in enumerate(released.values()):
        new = today.get(old.name)
        if new is None or (old.default is not old.empty and new.default != old.default):
            return False
        if old.kind == old.KEYWORD_ONLY:
            if new.kind not in (new.KEYWORD_ONLY, new.POSITIONAL_OR_KEYWORD):
                return False
        elif new.kind != old.kind or list(today).index(old.name) != position:
            return False
    added = [new for new in today.values() if new.name not in released]
    return all(new.default is not new.empty or new.kind in (new.VAR_POSITIONAL, new.VAR_KEYWORD) for new in added)


def holds(line):
    name, _, claim = line.replace("(", " (", 1).partition(" ")
    path = name.split(".")
    try:
        value = reduce(getattr, path, chevbas)
    except AttributeError:
        return False
    package, exported = (chevbas.plain, path[1]) if path[0] == "plain" else (chevbas, path[0])
    if exported not in package.__all__:
        return False
    if claim.startswith("("):
        return keeps_parameters(value, claim[1:-1])
    if claim == "is property":
        return inspect.isdatadescriptor(value)
    base = claim.removeprefix("is ")
    return any(ancestor.__name__ == base for ancestor in value.__mro__)


lines = (Path(__file__).parent / "released" / "python.txt").read_text().splitlines()
if "standard_algebra" not in chevbas.__all__:
    plain = [line for line in lines if line.startswith("plain.")]
    errors = [line for line in lines if line.partition(" ")[0].endswith("Error")]
    lines = plain + [line.removeprefix("plain.") for line in plain] + errors
broken = [line for line in lines if not line.startswith("#") and not holds(line)]
if broken:
    sys.exit("These released Python names no longer hold:\n" + "\n".join(broken))
print("The released Python names hold.")
