"""The checks that a message may end in.

Their names are "crc16-ccsds", "crc16-x25", "crc32" and "crc32c". The first is big-endian and the
others are little-endian, unless a suffix "-be" or "-le" says otherwise.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from . import _arrays, _core
from ._arguments import keyword
from ._arrays import Array, Data
from .fields import Field

_BYTE = Field(256, 0x11D)


def _bytes(given: Data, name: str) -> Array:
    return _arrays.narrowed(_arrays.integers(given, name), name, _BYTE)


def crc_size(name: str) -> int:
    """The bytes that the check takes.

    >>> rslist.crc_size("crc32c")
    4
    """
    return _core.crc_size(keyword(name, "name"))


def append_crc(name: str, data: Data) -> NDArray[np.uint8]:
    """Each row of bytes with its check added.

    >>> rslist.append_crc("crc16-ccsds", b"123456789")[-2:].tobytes().hex()
    '29b1'
    """
    rows = _bytes(data, "data")
    *leading, length = rows.shape
    messages = np.empty((*leading, length + crc_size(name)), np.uint8)
    messages[..., :length] = rows
    _core.write_crcs(keyword(name, "name"), messages, math.prod(leading))
    return messages


def crc_matches(name: str, messages: Data) -> NDArray[np.bool_]:
    """Whether each row ends in the check of the rest of it.

    >>> print(rslist.crc_matches("crc16-ccsds", [b"123456789\\x29\\xb1", b"123456780\\x29\\xb1"]))
    [ True False]
    """
    rows = _bytes(messages, "messages")
    matches = np.empty(rows.shape[:-1], np.bool_)
    _core.check_crcs(keyword(name, "name"), rows, matches)
    return matches[()]
