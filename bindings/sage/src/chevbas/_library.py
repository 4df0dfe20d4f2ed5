"""Finds libchevbas, declares the C functions that the package uses, and owns the handles that they return."""

from __future__ import annotations

import os
from ctypes import CDLL, CFUNCTYPE, byref, c_char_p, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

from ._errors import exception

CALLBACK = CFUNCTYPE(c_int32, c_void_p, c_char_p, c_uint64)

_TYPES = {"p": c_void_p, "z": c_size_t, "u": c_uint64, "i": c_int32, "s": c_char_p, "f": CALLBACK, "v": None}

# Each signature is the result and then the arguments, as letters of _TYPES.
_SIGNATURES = {
    "status_name": "s i",
    "last_error_message": "s ",
    "string_free": "v p",
    "options_new": "i p",
    "options_set_seed": "i pu",
    "options_set_threads": "i pz",
    "options_set_sign_convention": "i pi",
    "options_set_callback": "i pfp",
    "options_set_primes": "i ps",
    "options_free": "v p",
    "field_new_rationals": "i p",
    "field_new_text": "i szspp",
    "field_to_text": "i pp",
    "field_free": "v p",
    "matrix_new": "i pzzpzp",
    "matrix_new_text": "i pzzsp",
    "matrix_rows": "i pp",
    "matrix_cols": "i pp",
    "matrix_entries": "i ppzz",
    "matrix_to_text": "i pp",
    "matrix_product": "i pppp",
    "matrix_inverse": "i ppp",
    "matrix_extend_scalars": "i ppp",
    "matrix_free": "v p",
    "root_datum_new": "i sp",
    "root_datum_new_from_matrices": "i zzppp",
    "root_datum_with_signs": "i ppzp",
    "root_datum_name": "i pp",
    "root_datum_rank": "i pp",
    "root_datum_semisimple_rank": "i pp",
    "root_datum_root_count": "i pp",
    "root_datum_roots": "i ppz",
    "root_datum_coroots": "i ppz",
    "root_datum_root_coefficients": "i ppz",
    "root_datum_structure_constant": "i pzzp",
    "root_datum_extraspecial_pairs": "i ppz",
    "root_datum_component_count": "i pp",
    "root_datum_component": "i pzpp",
    "root_datum_nodes": "i ppz",
    "root_datum_free": "v p",
    "algebra_new_dense": "i pp",
    "algebra_new_sparse": "i zzppp",
    "algebra_new_chevalley": "i pppp",
    "algebra_new_from_matrices": "i pzpp",
    "algebra_subalgebra": "i pppp",
    "algebra_dimension": "i pp",
    "algebra_table": "i pp",
    "algebra_sparse_values": "i pp",
    "algebra_sparse_indices": "i ppz",
    "algebra_embedding": "i pp",
    "algebra_coordinates": "i pppp",
    "algebra_bracket": "i ppppp",
    "algebra_quotient": "i ppppp",
    "algebra_free": "v p",
    "result_basis": "i pp",
    "result_root_datum": "i pp",
    "result_with_signs": "i ppzp",
    "result_free": "v p",
    "chevalley_basis": "i ppppp",
    "verify_basis": "i pppp",
    "isomorphism": "i pppppp",
    "split_cartan_subalgebra": "i ppp",
    "absolute_type": "i ppp",
    "splitting_degree": "i ppp",
    "real_form": "i ppp",
    "splitting_field": "i ppp",
    "describe": "i ppp",
    "radical": "i ppp",
    "nilradical": "i ppp",
    "centre": "i ppp",
    "derived_algebra": "i ppp",
    "levi_subalgebra": "i ppp",
    "direct_summands": "i ppp",
    "composition_series": "i ppp",
    "parts_count": "i pp",
    "parts_basis": "i pzp",
    "parts_type": "i pzp",
    "parts_centroid_degree": "i pzp",
    "parts_centroid": "i pzp",
    "parts_twist": "i pzp",
    "parts_images": "i pzp",
    "parts_free": "v p",
    "algebra_new_twisted": "i pspp",
    "twisted_basis": "i pppp",
    "word_new": "i pzppppp",
    "word_new_weyl": "i pzpp",
    "automorphism_word": "i pppp",
    "conjugating_word": "i pppp",
    "word_length": "i pp",
    "word_roots": "i ppz",
    "word_scalars": "i pp",
    "word_torus": "i pp",
    "word_diagram": "i ppz",
    "word_value": "i ppp",
    "word_matrix": "i ppp",
    "word_free": "v p",
}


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
        result, arguments = _SIGNATURES[name].split(" ")
        function.restype, function.argtypes = _TYPES[result], [_TYPES[letter] for letter in arguments]
    return functions


_FUNCTIONS = _load()


class Handle:
    """Owns a pointer to a "matrix", an "algebra" or another kind of object. It is NULL until a call fills `out`."""

    def __init__(self, kind: str) -> None:
        self._as_parameter_ = c_void_p()
        self._free = _FUNCTIONS[f"{kind}_free"]
        self.out = byref(self._as_parameter_)

    def __del__(self) -> None:
        self._free(self._as_parameter_)


def call(name: str, *arguments: object) -> None:
    """Calls chevbas_`name` on this thread, and raises if it fails."""
    status = _FUNCTIONS[name](*arguments)
    if status != 0:
        message = _FUNCTIONS["last_error_message"]().decode(errors="replace")
        raise exception(_FUNCTIONS["status_name"](status).decode(), message)


def make(kind: str, name: str, *arguments: object) -> Handle:
    """The handle that a call returns."""
    handle = Handle(kind)
    call(name, *arguments, handle.out)
    return handle


def size(name: str, *arguments: object) -> int:
    """The size_t that a call returns."""
    out = c_size_t()
    call(name, *arguments, byref(out))
    return out.value


def numbers(name: str, handle: Handle, kind: Any, rows: int, cols: int) -> list[tuple[int, ...]]:
    """The rows of the array of C integers that a call fills."""
    out = (kind * (rows * cols))()
    call(name, handle, out, len(out))
    return [tuple(out[row * cols : (row + 1) * cols]) for row in range(rows)]


def text(name: str, *arguments: object) -> str:
    """The string that a call returns."""
    return contents_of(make("string", name, *arguments))


def contents_of(string: Handle) -> str:
    return (c_char_p(string._as_parameter_.value).value or b"").decode()
