"""Reads the signatures of the C functions from chevbas.h, which the package carries, and states them for ctypes."""

from __future__ import annotations

import ctypes
import re
from pathlib import Path
from typing import Any, NamedTuple

CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_uint64)

_BY_NAME = {
    "void": None,
    "const char *": ctypes.c_char_p,
    "size_t": ctypes.c_size_t,
    "int32_t": ctypes.c_int32,
    "int64_t": ctypes.c_int64,
    "uint64_t": ctypes.c_uint64,
    "chevbas_status": ctypes.c_int32,
    "chevbas_callback": CALLBACK,
}

# cbindgen starts each prototype on a new line. Comments and continued lines start with a space or a slash.
_PROTOTYPE = re.compile(r"^(\w[\w *]*)\bchevbas_(\w+)\(([^()]*)\);", re.MULTILINE)


class Signature(NamedTuple):
    """The C types of a function's result and parameters, as the header spells them."""

    result: str
    parameters: list[str]


def ctype(spelling: str) -> Any:
    """The type in ctypes. Every pointer but that to a constant string travels as a plain address."""
    is_address = spelling.endswith("*") and spelling not in _BY_NAME
    return ctypes.c_void_p if is_address else _BY_NAME[spelling]


def signatures() -> dict[str, Signature]:
    """Those of all functions, by their names after chevbas_."""
    header = Path(__file__).with_name("chevbas.h").read_text(encoding="utf-8")
    found = {}
    for result, name, listed in _PROTOTYPE.findall(header):
        declarations = [] if listed == "void" else listed.split(",")
        without_names = [re.sub(r"\w+$", "", declaration).strip() for declaration in declarations]
        found[name] = Signature(result.strip(), without_names)
    return found
