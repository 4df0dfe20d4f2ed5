"""Turns the functions in `_calls`, whose first parameter is a host, into the public functions of each host."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any, TypeVar

from ._host import Host

if TYPE_CHECKING:
    from typing_extensions import Concatenate, ParamSpec

    _Parameters = ParamSpec("_Parameters")
    _Answer = TypeVar("_Answer")

CALLS: dict[str, Any] = {}


def public(call: Callable[Concatenate[Host, _Parameters], _Answer]) -> Callable[_Parameters, _Answer]:
    """Lists a function for every host to export. A type checker sees it as users do, without the host."""
    CALLS[call.__name__] = call
    return call  # type: ignore[return-value]


def functions(host: Host, package: str, help_of: Callable[[str, str], str]) -> dict[str, Any]:
    """The functions of a host's public package. `help_of` gives the host's docstring for a name and the shared one."""
    return {name: _bound(call, host, package, help_of(name, call.__doc__ or "")) for name, call in CALLS.items()}


def _bound(call: Any, host: Host, package: str, docstring: str) -> Any:
    name, most = call.__name__, call.__code__.co_argcount - 1

    @wraps(call)
    def function(*arguments: Any, **keywords: Any) -> Any:
        # Python's own message would count the host.
        if len(arguments) > most:
            raise TypeError(f"{name}() was given {len(arguments)} positional arguments, but takes at most {most}")
        return call(host, *arguments, **keywords)

    signature = inspect.signature(call)
    _, *parameters = signature.parameters.values()
    function.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    function.__annotations__ = {key: value for key, value in call.__annotations__.items() if key != "host"}
    # A pickle names a function by its module, as when a pool of processes is given one.
    function.__module__, function.__doc__ = package, docstring
    return function
