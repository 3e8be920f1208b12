"""Finite fields."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from . import _core
from ._arguments import integer, optional_integer


@dataclass(frozen=True, repr=False)
class Field:
    """The field of a code's symbols, which run from 0 to `size` - 1.

    Wherever a field is wanted, its size will do, and means the usual polynomial.

    >>> field = rslist.Field.binary(8, 0x187)
    >>> print(field, field.size, field.bits, field.dtype)
    GF(2^8) 256 8 uint8
    >>> rslist.Field.of(929)
    Field.prime(929)
    """

    size: int
    polynomial: int
    """With its top bit; 0 in a prime field."""

    @staticmethod
    def binary(bits: int, polynomial: int | None = None) -> Field:
        """GF(2^bits), for 2 to 16 bits. The default polynomial is the usual primitive one."""
        polynomial = optional_integer(polynomial, "polynomial")
        return Field(*_core.Field.binary(integer(bits, "bits", 32), polynomial).sizes())

    @staticmethod
    def prime(p: int) -> Field:
        """GF(p), for a prime below 2^60."""
        return Field(*_core.Field.prime(integer(p, "p")).sizes())

    @staticmethod
    def of(field: Field | int) -> Field:
        """That field, or the usual one of that size."""
        if isinstance(field, Field):
            size, polynomial = integer(field.size, "size"), field.polynomial or None
        else:
            size, polynomial = integer(field, "field"), None
        if size > 2 and size & (size - 1) == 0:
            return Field.binary(size.bit_length() - 1, polynomial)
        return Field.prime(size)

    @property
    def bits(self) -> int:
        """Bits in the largest symbol."""
        return (self.size - 1).bit_length()

    @cached_property
    def dtype(self) -> np.dtype[Any]:
        """The narrowest unsigned type that holds every symbol."""
        return np.min_scalar_type(self.size - 1)

    def __reduce__(self) -> tuple[type[Field], tuple[int, int]]:
        return Field, (self.size, self.polynomial)

    def __str__(self) -> str:
        return f"GF(2^{self.bits})" if self.polynomial else f"GF({self.size})"

    def __repr__(self) -> str:
        if self.polynomial:
            return f"Field.binary({self.bits}, {self.polynomial:#x})"
        return f"Field.prime({self.size})"
