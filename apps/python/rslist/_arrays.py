"""From whatever the caller has to the contiguous arrays that the library reads."""

from __future__ import annotations

import mmap
from typing import TYPE_CHECKING, Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import shown
from .errors import Error

if TYPE_CHECKING:
    from .fields import Field

Array = NDArray[Any]
Data = Union[ArrayLike, bytes, bytearray, memoryview]

BYTES = (bytes, bytearray)
_SOFT_TYPES = frozenset(map(np.dtype, ("f4", "f8", "i1", "u1", "i2")))


def is_untyped(given: object) -> bool:
    """Whether it is bytes, or rows of them, which could stand for wider or signed values."""
    if isinstance(given, (list, tuple)) and given:
        given = given[0]
    if isinstance(given, memoryview) and given.format == "B":
        given = given.obj
    return isinstance(given, (*BYTES, mmap.mmap))


def array_of(given: Data, name: str) -> Array:
    """A view where that is possible. Bytes are one row, and a list of bytes is several."""
    if type(given) is np.ndarray:
        return given
    if isinstance(given, BYTES):
        return np.frombuffer(given, np.uint8)
    if isinstance(given, np.ma.MaskedArray):
        raise Error(f"{name} is a masked array: give its data, and its mask as the erasures")
    rows: Any = given
    if isinstance(rows, (list, tuple)) and any(isinstance(row, BYTES) for row in rows[:1]):
        rows = [array_of(row, name) for row in rows]
    try:
        return np.asarray(rows)
    except (ValueError, TypeError, OverflowError) as error:
        raise Error(f"{name} must be an array, or rows of one length: {error}") from None


def integers(given: Data, name: str) -> Array:
    """An array of at least one axis, of any integer type or of Python's integers."""
    array = array_of(given, name)
    if array.ndim == 0:
        raise Error(f"{name} is {shown(given)}, but must be an array, a list or bytes")
    if array.dtype.kind in "iu":
        return array
    if array.size == 0:
        return np.empty(array.shape, np.uint8)
    if array.dtype.kind == "O" or not isinstance(given, np.ndarray):
        # NumPy makes floats of a list that no one integer type holds.
        exact = np.asarray(given, object)
        if all(isinstance(x, (int, np.integer)) and not isinstance(x, bool) for x in exact.flat):
            return exact
    hint = "; soft values go to decode_soft" if name == "words" and array.dtype.kind == "f" else ""
    raise Error(f"{name} must hold integers, not {array.dtype.name}{hint}", "value")


def _is_below(array: Array, limit: int) -> bool:
    kind, bits = array.dtype.kind, 8 * array.itemsize
    if array.size == 0 or (kind == "u" and limit >= 1 << bits):
        return True
    if kind == "O":
        return all(0 <= int(x) < limit for x in array.flat)
    # Read as unsigned, a negative number is large, so one pass finds both faults.
    largest = int(array.view(array.dtype.str.replace("i", "u")).max())
    return largest < min(limit, 1 << (bits - (kind == "i")))


def _refuse_outside(array: Array, limit: int, name: str, rule: str) -> None:
    if _is_below(array, limit):
        return
    top = limit - 1
    if array.dtype.kind != "O":
        top = array.dtype.type(min(top, np.iinfo(array.dtype).max))
    index = np.unravel_index(np.argmax((array < 0) | (array > top)), array.shape)
    place = ", ".join(map(str, index))
    raise Error(f"{name}[{place}] is {shown(int(array[index]))}, but {rule}", "value")


def integer_list(given: Data, name: str) -> tuple[int, ...]:
    """Points, positions and the like."""
    array = integers(given, name)
    if array.ndim != 1:
        raise Error(f"{name} has the shape {array.shape}, but must be a flat list", "length")
    _refuse_outside(array, 1 << 64, name, "must be from 0 to 2^64 - 1")
    return tuple(map(int, array.tolist()))


def symbols(given: Data, name: str, field: Field) -> Array:
    """The caller's symbols, still in their own type."""
    if field.size > 256 and is_untyped(given):
        raise Error(
            f"{name} is bytes, but a symbol of {field} is wider: use numpy.frombuffer, "
            "with the type and byte order of the data"
        )
    return integers(given, name)


def narrowed(
    array: Array, name: str, field: Field, erased: Array | None = None, *, copy: bool = False
) -> Array:
    """Those symbols in the field's type. One that does not fit becomes 0 if it is erased."""
    if not _is_below(array, field.size):
        if erased is not None:
            array = np.where(erased, np.zeros((), array.dtype), array)
        rule = f"a symbol of {field} is from 0 to {field.size - 1}"
        _refuse_outside(array, field.size, name, rule)
    return array.astype(field.dtype, order="C", copy=copy or not array.flags.aligned)


def soft_values(given: Data, name: str, *, are_bits: bool = True) -> Array:
    """Values in a type that the library reads. Booleans are hard bits, and True is positive."""
    if is_untyped(given):
        raise Error(
            f"{name} is bytes, which do not say what type their values have: "
            "use numpy.frombuffer, with int8, uint8 or float32"
        )
    array = array_of(given, name)
    if array.ndim == 0:
        raise Error(f"{name} is {shown(given)}, but must be an array or a list")
    if array.dtype.kind == "b" and are_bits:
        return np.ascontiguousarray(np.where(array, np.int8(1), np.int8(-1)))
    if array.dtype.kind not in "biuf":
        raise Error(f"{name} must hold real numbers, not {array.dtype.name}", "value")
    dtype = array.dtype.newbyteorder("=")
    if dtype not in _SOFT_TYPES:
        dtype = np.dtype(np.float32 if dtype.itemsize <= 2 else np.float64)
    return array.astype(dtype, order="C", copy=not array.flags.aligned)


def erasure_mask(given: Data, shape: tuple[int, ...]) -> Array:
    """A boolean mask of that shape. One row may stand for all."""
    mask = array_of(given, "erasures")
    is_boolean = mask.dtype.kind == "b" or mask.size == 0
    if not is_boolean and not (mask.dtype.kind in "iu" and _is_below(mask, 2)):
        raise Error(
            "erasures must be a boolean mask; for a list of positions, "
            f"use numpy.isin(range({shape[-1]}), positions)"
        )
    try:
        if mask.shape[-1:] == shape[-1:]:
            return np.broadcast_to(mask.astype(bool, copy=False), shape)
    except ValueError:
        pass
    raise Error(f"erasures has the shape {mask.shape}, but must be a mask of {shape}", "length")
