"""Checks of single arguments. Each gives a plain Python value, or raises Error."""

from __future__ import annotations

import numbers
import reprlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from .errors import Error


def shown(given: object) -> str:
    """The value, short enough for a message."""
    if isinstance(given, int) and given.bit_length() > 128:
        return f"a number of {given.bit_length()} bits"
    return reprlib.repr(given)


def refusal(given: object, name: str, rule: str) -> Error:
    return Error(f"{name} is {shown(given)}, but must be {rule}")


def integer(given: object, name: str, bits: int = 64) -> int:
    if isinstance(given, np.ndarray) and given.ndim == 0:
        given = given.item()
    if not isinstance(given, (int, np.integer)) or isinstance(given, bool):
        raise refusal(given, name, "an integer")
    value = int(given)
    if not 0 <= value < 1 << bits:
        raise refusal(value, name, "0 or more" if value < 0 else f"below 2^{bits}")
    return value


def optional_integer(given: object, name: str) -> int | None:
    return None if given is None else integer(given, name)


def real(given: object, name: str) -> float:
    if isinstance(given, numbers.Real) and not isinstance(given, bool):
        try:
            return float(given)
        except OverflowError:
            pass
    raise refusal(given, name, "a real number")


def flag(given: object, name: str, rule: str = "True or False") -> bool:
    if not isinstance(given, (int, np.integer, np.bool_)) or given not in (0, 1):
        raise refusal(given, name, rule)
    return bool(given)


def is_one(bit: object, name: str) -> bool:
    return flag(bit, name, "the bit 0 or 1")


def keyword(given: object, name: str) -> str:
    """A name from some list, as the library spells it: in lower case and with hyphens."""
    if not isinstance(given, str):
        raise refusal(given, name, "a name, as a string")
    word = given.strip().lower().replace("_", "-")
    if not (word.isascii() and word.isprintable() and len(word) < 80):
        raise refusal(given, name, "a short name in plain ASCII")
    return word


def choice(given: object, name: str, *choices: str) -> str:
    word = keyword(given, name)
    if word not in choices:
        raise refusal(given, name, "one of " + ", ".join(map(repr, choices)))
    return word


def call_text(name: str, *arguments: str, keywords: Mapping[str, Any]) -> str:
    """How the call is written, for a repr."""
    pairs = (f"{key}={value!r}" for key, value in keywords.items())
    return f"{name}({', '.join((*arguments, *pairs))})"
