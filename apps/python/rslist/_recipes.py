"""A code as the calls that made it, which is what a pickle stores and a repr shows."""

from __future__ import annotations

import reprlib
from typing import Any

from . import _core
from .errors import Error
from .fields import Field

# A step is the name of a method of Code, and the values of its parameters in the order given here.
# Pickles hold steps, so a change to a row needs a new VERSION, and a way to read the old one.
Step = tuple[Any, ...]
VERSION = 1

_REQUIRED = object()
_FACTORIES: dict[str, dict[str, object]] = {
    "named": {"name": _REQUIRED},
    "cyclic": {
        **dict.fromkeys(("field", "n", "k"), _REQUIRED),
        "first_root": 1,
        "root_step": 1,
        "alpha": None,
        "dual_basis": False,
    },
    "evaluation": {
        **dict.fromkeys(("field", "k", "points"), _REQUIRED),
        "multipliers": (),
        "systematic": True,
    },
    "folded": {**dict.fromkeys(("field", "n", "k", "fold", "variables"), _REQUIRED), "alpha": None},
    "parvaresh_vardy": {
        **dict.fromkeys(("field", "k", "points", "exponent", "variables"), _REQUIRED),
        "modulus": (),
    },
}
_LAYOUTS: dict[str, dict[str, object]] = {
    "shortened": {"n": _REQUIRED},
    "with_parity": {"positions": _REQUIRED},
    "masked": {"mask": _REQUIRED},
    "omitting": {"punctured": (), "zeros": ()},
    "ordered": {"order": _REQUIRED},
    "with_message_order": {"order": _REQUIRED},
    "with_dual_basis": {"dual_basis": _REQUIRED},
}


def _core_field(size: int, polynomial: int) -> _core.Field:
    if polynomial:
        return _core.Field.binary(size.bit_length() - 1, polynomial)
    return _core.Field.prime(size)


def apply(code: _core.Code | None, step: Step) -> _core.Code:
    """The code after that step. A field is stored as its size and polynomial."""
    name, *values = step
    if name not in (_FACTORIES if code is None else _LAYOUTS):
        raise Error(f"the code has the step {name!r}, which this release does not know")
    if code is None and name != "named":
        values[0] = _core_field(*values[0])
    result: _core.Code = getattr(code or _core.Code, name)(*values)
    return result


def _value_text(parameter: str, value: Any) -> str:
    if parameter == "field":
        return repr(Field(*value))
    if not isinstance(value, tuple):
        return repr(value)
    if len(value) > 3 and value[1] - value[0] in (1, -1):
        run = range(value[0], value[-1] + value[1] - value[0], value[1] - value[0])
        if value == tuple(run[: len(value) + 1]):
            return repr(run)
    return repr(list(value)) if len(value) <= 32 else reprlib.repr(list(value))


def text_of(step: Step) -> str:
    """The step as a call, without the values that are defaults."""
    name, *values = step
    parameters = _FACTORIES.get(name) or _LAYOUTS[name]
    arguments = [
        ("" if len(values) == 1 or key == "field" else f"{key}=") + _value_text(key, value)
        for (key, default), value in zip(parameters.items(), values)
        if value != default
    ]
    return f".{name}({', '.join(arguments)})"
