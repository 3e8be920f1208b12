"""The keywords of decoders and links."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, TypedDict

import numpy as np

from . import _core
from ._arguments import flag, integer, keyword, real, refusal
from ._arrays import Array
from .errors import Error


class Options(TypedDict, total=False):
    """How to decode. A keyword that is absent or None has its default.

    radius: The most errors to correct among the positions that are not erased; 0 only detects. By
        default the largest that is cheap and keeps to `max_false_accept`.
    effort: How hard to try on a soft word that hard decoding loses, from 0 to 4. By default 2.
    crc: The name of the check that ends each message, and stays in it.
    accept: A function that is given a candidate's message, and says whether it is believable.
    max_false_accept: The chance with which noise may pass for a codeword. By default 1e-9.
    reject_constant: Whether to refuse a word that decodes to one symbol over and over.
    bursts: Whether the errors of hard interleaved frames come in bursts.
    mode: "auto", "unique", "gs", "wu", "search", "kv", "osd", "folded" or "parvaresh-vardy".
    solver: "auto", "hankel", "toeplitz", "approximant" or "koetter".
    lambda_: For Koetter-Vardy decoding, from 1 to 256.
    max_seconds, max_memory: A radius whose estimated cost for a word passes either is refused.
    seed: For the random choices of two solvers. Results do not depend on it.
    """

    radius: int | None
    effort: int | None
    crc: str | None
    accept: Callable[[Array], object] | None
    max_false_accept: float
    reject_constant: bool
    bursts: bool
    mode: str
    solver: str
    lambda_: float | None
    max_seconds: float
    max_memory: int
    seed: int


class LinkOptions(TypedDict, total=False):
    """What the two ends of a link agree on.

    depth: Interleaved words in a frame. By default 1.
    inner: "none" (the default), "ccsds", "ccsds-uninverted", "nasa-dsn" or "nasa-dsn-uninverted".
    rate: Of the inner code: "1/2" (the default), "2/3", "3/4", "5/6" or "7/8".
    differential: Whether the bits are NRZ-M coded, so that a 1 changes the level.
    marker: Hexadecimal digits, bytes, or an integer of `marker_bits`. By default "1acffc1d".
    marker_bits: From 16 to 64. By default the length of the digits or bytes, or else 32.
    randomiser: "ccsds" (the default), "ccsds-17" or "none".
    qpsk: Whether a receiver's values are I, Q pairs, in any rotation or swap.
    """

    depth: int
    inner: str | None
    rate: str
    differential: bool
    marker: str | bytes | int
    marker_bits: int
    randomiser: str
    qpsk: bool


class ReceiverOptions(LinkOptions, Options, total=False):
    """Both sets. Of `Options`, a receiver heeds effort, crc, accept, max_false_accept and mode."""


def _function(given: object, name: str) -> object:
    if not callable(given):
        raise refusal(given, name, "a function")
    return given


def _marker(given: object, name: str) -> str | int:
    if isinstance(given, (bytes, bytearray)):
        given = given.hex()
    if not isinstance(given, str):
        return integer(given, name)
    digits = re.fullmatch(r"(?:0[xX])?([0-9a-fA-F]{4,16})", "".join(given.split()))
    if digits is None:
        raise refusal(given, name, "4 to 16 hexadecimal digits, such as '1acffc1d'")
    return digits[1].lower()


_Checks = Mapping[str, Callable[[object, str], object]]

DECODING: _Checks = {
    "radius": integer,
    "effort": partial(integer, bits=31),
    "crc": keyword,
    "accept": _function,
    "max_false_accept": real,
    "reject_constant": flag,
    "bursts": flag,
    "mode": keyword,
    "solver": keyword,
    "lambda_": real,
    "max_seconds": real,
    "max_memory": integer,
    "seed": integer,
}
LINK: _Checks = {
    "depth": integer,
    "inner": keyword,
    "rate": keyword,
    "differential": flag,
    "marker": _marker,
    "marker_bits": partial(integer, bits=32),
    "randomiser": keyword,
    "qpsk": flag,
}


def checked(given: Mapping[str, object], *tables: _Checks) -> dict[str, Any]:
    """The keywords that are set, as plain values."""
    checks = {key: check for table in tables for key, check in table.items()}
    for key in given.keys() - checks.keys():
        raise Error(f"there is no option {key!r}; there are {', '.join(checks)}")
    if given.get("randomiser", "") is None:
        raise Error(
            "randomiser is None: write 'none' for no randomiser, or leave it out for 'ccsds'"
        )
    return {key: checks[key](value, key) for key, value in given.items() if value is not None}


def core_link(code: _core.Code, options: Mapping[str, Any]) -> _core.Link:
    marker = options.get("marker")
    if isinstance(marker, str):
        options = {"marker_bits": 4 * len(marker), **options, "marker": int(marker, 16)}
    return _core.Link(code, dict(options))


def core_accept(options: Mapping[str, Any], dtype: np.dtype[Any]) -> Callable[[bytes], bool] | None:
    if "accept" not in options:
        return None
    accept = options["accept"]
    return lambda symbols: bool(accept(np.frombuffer(symbols, np.uint64).astype(dtype)))
