"""Finds libchevbas, declares its functions as the header does, and owns the handles that they return."""

from __future__ import annotations

import os
from ctypes import CDLL, byref, c_char_p, c_size_t, c_void_p
from pathlib import Path
from typing import Any

from ._errors import exception
from ._header import ctype, signatures

_SIGNATURES = signatures()


def _load() -> dict[str, Any]:
    bundled = Path(__file__).with_name("libchevbas.so")
    path = os.environ.get("CHEVBAS_LIBRARY") or (str(bundled) if bundled.exists() else "libchevbas.so.0")
    try:
        library = CDLL(path)
        functions = {name: getattr(library, f"chevbas_{name}") for name in _SIGNATURES}
    except (OSError, AttributeError) as error:
        raise ImportError(
            f"cannot load libchevbas: {error}. Install it, or set CHEVBAS_LIBRARY to the path of libchevbas.so"
        ) from None
    for name, function in functions.items():
        result, parameters = _SIGNATURES[name]
        function.restype, function.argtypes = ctype(result), list(map(ctype, parameters))
    return functions


_FUNCTIONS = _load()


class Handle:
    """Owns a pointer to a "matrix", an "algebra" or another kind of object. It is NULL until a call fills `out`."""

    def __init__(self, kind: str) -> None:
        self._as_parameter_ = c_void_p()
        self._free = _FUNCTIONS[f"{kind}_free"]
        self.out = byref(self._as_parameter_)

    @classmethod
    def returned_by(cls, name: str) -> Handle:
        """An empty handle of the kind that the last parameter of chevbas_`name` points to."""
        kind = _SIGNATURES[name].parameters[-1].removesuffix(" **")
        return cls("string" if kind == "char" else kind.removeprefix("chevbas_"))

    def __del__(self) -> None:
        self._free(self._as_parameter_)


def call(name: str, *arguments: object) -> None:
    """Calls chevbas_`name` on this thread, and raises if it fails."""
    status = _FUNCTIONS[name](*arguments)
    if status != 0:
        message = _FUNCTIONS["last_error_message"]().decode(errors="replace")
        raise exception(_FUNCTIONS["status_name"](status).decode(), message)


def make(name: str, *arguments: object) -> Handle:
    """The handle that a call returns."""
    handle = Handle.returned_by(name)
    call(name, *arguments, handle.out)
    return handle


def size(name: str, *arguments: object) -> int:
    """The size_t that a call returns."""
    out = c_size_t()
    call(name, *arguments, byref(out))
    return out.value


def numbers(name: str, handle: Handle, rows: int, cols: int) -> list[tuple[int, ...]]:
    """The rows of the array of C integers that a call fills."""
    _handle, array, _count = _SIGNATURES[name].parameters
    out = (ctype(array.removesuffix(" *")) * (rows * cols))()
    call(name, handle, out, len(out))
    return [tuple(out[row * cols : (row + 1) * cols]) for row in range(rows)]


def text(name: str, *arguments: object) -> str:
    """The string that a call returns."""
    return contents_of(make(name, *arguments))


def contents_of(string: Handle) -> str:
    return (c_char_p(string._as_parameter_.value).value or b"").decode()
