"""Another extension module may have set the thread to flush subnormals, and NumPy's conversions would obey."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from . import _native

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def in_default_state(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """The function rounds to nearest, keeps subnormals and traps nothing. The caller then gets its own state back."""

    @wraps(function)
    def guarded(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        return _native.call_in_default_state(lambda: function(*arguments, **keywords))

    return guarded
