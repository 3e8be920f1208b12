"""Codes, and the layouts in which their words are sent."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _core, _recipes
from ._arguments import choice, flag, integer, keyword, optional_integer, refusal, shown
from ._arrays import Array, Data, integer_list
from ._frames import Frames
from ._recipes import Step
from .errors import Error
from .fields import Field


def _stored(field: Field | int) -> tuple[int, int]:
    field = Field.of(field)
    return field.size, field.polynomial


def _optional_list(given: Data | None, name: str) -> tuple[int, ...]:
    """The library reads an empty list as the default, which must not be chosen by accident."""
    values = () if given is None else integer_list(given, name)
    if given is not None and not values:
        raise Error(f"{name} is empty; give None for the default", "length")
    return values


class Code:
    """A code and its layout. It never changes, so threads may share it, and it can be pickled.

    Two codes are equal if they were made by the same calls.

    >>> code = rslist.Code.named("ccsds").shortened(100)
    >>> code
    Code.named('ccsds').shortened(100)
    >>> print(code, code.n, code.k, code.unique_radius)
    RS(100,68) over GF(2^8) 100 68 16
    """

    def __init__(self, *_arguments: object, **_keywords: object) -> None:
        raise Error("make a code with Code.named, cyclic, evaluation, folded or parvaresh_vardy")

    def _become(self, steps: tuple[Step, ...], core: _core.Code) -> Code:
        self._steps = steps
        self._core = core
        self._facts = core.facts()
        self._encoders: dict[int, Frames] = {}
        return self

    @staticmethod
    def _made(*step: Any) -> Code:
        return Code.__new__(Code)._become((step,), _recipes.apply(None, step))

    def _then(self, *step: Any) -> Code:
        return Code.__new__(Code)._become((*self._steps, step), _recipes.apply(self._core, step))

    @staticmethod
    def of(code: Code | str) -> Code:
        """That code, or the preset of that name."""
        if not isinstance(code, (Code, str)):
            raise refusal(code, "code", "a Code or the name of a preset")
        return code if isinstance(code, Code) else Code.named(code)

    @staticmethod
    def named(name: str) -> Code:
        """A standard code, by a name or alias from `presets()`."""
        return Code._made("named", keyword(name, "name"))

    @staticmethod
    def cyclic(
        field: Field | int,
        n: int,
        k: int,
        *,
        first_root: int = 1,
        root_step: int = 1,
        alpha: int | None = None,
        dual_basis: bool = False,
    ) -> Code:
        """A cyclic code shortened to `n`: data and then parity, highest degree first.

        The generator's roots are alpha^(root_step * (first_root + i)). libfec calls those two
        `prim` and `fcr`. By default `alpha` is x, or the least primitive root of a prime.

        >>> print(rslist.Code.cyclic(16, n=6, k=2, first_root=0).encode([1, 2]))
        [1 2 4 5 1 3]
        """
        return Code._made(
            "cyclic",
            _stored(field),
            integer(n, "n"),
            integer(k, "k"),
            integer(first_root, "first_root"),
            integer(root_step, "root_step"),
            optional_integer(alpha, "alpha"),
            flag(dual_basis, "dual_basis"),
        )

    @staticmethod
    def evaluation(
        field: Field | int,
        k: int,
        points: Data,
        *,
        multipliers: Data | None = None,
        systematic: bool = True,
    ) -> Code:
        """A code whose symbol i is multipliers[i] * f(points[i]), for f of degree below `k`.

        The message is the first `k` symbols, or else the coefficients of f from degree 0.

        >>> print(rslist.Code.evaluation(7, 2, range(5), systematic=False).encode([3, 2]))
        [3 5 0 2 4]
        """
        return Code._made(
            "evaluation",
            _stored(field),
            integer(k, "k"),
            integer_list(points, "points"),
            _optional_list(multipliers, "multipliers"),
            flag(systematic, "systematic"),
        )

    @staticmethod
    def folded(
        field: Field | int, n: int, k: int, *, fold: int, variables: int, alpha: int | None = None
    ) -> Code:
        """A folded code: f at the powers of `alpha`, in blocks of `fold` symbols.

        The message is f, from degree 0. The decoder interpolates in that many `variables`.

        >>> rslist.Code.folded(257, 256, 32, fold=8, variables=3).positions
        32
        """
        return Code._made(
            "folded",
            _stored(field),
            integer(n, "n"),
            integer(k, "k"),
            integer(fold, "fold"),
            integer(variables, "variables"),
            optional_integer(alpha, "alpha"),
        )

    @staticmethod
    def parvaresh_vardy(
        field: Field | int,
        k: int,
        points: Data,
        *,
        exponent: int,
        variables: int,
        modulus: Data | None = None,
    ) -> Code:
        """A code whose position i holds f, f^h, f^(h^2), ... modulo E, at points[i].

        The message is f, from degree 0. h is `exponent`, and a position has `variables` symbols.
        E is `modulus`, from degree 0: monic, irreducible and of degree `k`.

        >>> rslist.Code.parvaresh_vardy(64, 3, range(64), exponent=4, variables=2).n
        128
        """
        return Code._made(
            "parvaresh_vardy",
            _stored(field),
            integer(k, "k"),
            integer_list(points, "points"),
            integer(exponent, "exponent"),
            integer(variables, "variables"),
            _optional_list(modulus, "modulus"),
        )

    def shortened(self, n: int) -> Code:
        """This code with leading data taken as 0 and left out, so that `n` symbols remain.

        This and the next four methods are the steps of a layout, in their usual order. Each counts
        positions in the word as the steps before it have left it.
        """
        return self._then("shortened", integer(n, "n"))

    def with_parity(self, positions: Data) -> Code:
        """This code with its parity at those n - k positions, and its data at the others."""
        return self._then("with_parity", integer_list(positions, "positions"))

    def masked(self, mask: Data) -> Code:
        """This code with `mask` XORed onto the end of each word."""
        return self._then("masked", integer_list(mask, "mask"))

    def omitting(self, *, punctured: Data = (), zeros: Data = ()) -> Code:
        """This code without the `punctured` positions, and without data known to be `zeros`."""
        return self._then(
            "omitting", integer_list(punctured, "punctured"), integer_list(zeros, "zeros")
        )

    def ordered(self, order: str | Data) -> Code:
        """This code sent "reversed", "parity-first", or with position order[i] in place i.

        >>> print(rslist.Code.cyclic(16, 6, 2, first_root=0).ordered("parity-first").encode([1, 2]))
        [4 5 1 3 1 2]
        """
        if isinstance(order, str):
            return self._then("ordered", choice(order, "order", "reversed", "parity-first"))
        return self._then("ordered", integer_list(order, "order"))

    def with_message_order(self, order: str) -> Code:
        """This code with the message of a frame "interleaved" among its words, or in "blocks"."""
        return self._then("with_message_order", choice(order, "order", "interleaved", "blocks"))

    def with_dual_basis(self, dual_basis: bool = True) -> Code:
        """This code over GF(2^8) modulo 0x187, with or without the CCSDS dual basis."""
        return self._then("with_dual_basis", flag(dual_basis, "dual_basis"))

    def with_kernel(self, kernel: str) -> Code:
        """This code on one of `available_kernels()`. That changes no result, and is not pickled."""
        core = self._core.with_kernel(keyword(kernel, "kernel"))
        return Code.__new__(Code)._become(self._steps, core)

    @property
    def n(self) -> int:
        """Symbols in a word as it is sent."""
        return int(self._facts["n"])

    @property
    def k(self) -> int:
        """Symbols in a message."""
        return int(self._facts["k"])

    length = n
    dimension = k

    @property
    def field(self) -> Field:
        """The field of its symbols."""
        return Field(*self._facts["field"].sizes())

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the arrays of symbols that the package returns."""
        return self.field.dtype

    @property
    def family(self) -> str:
        """The kind of code: "reed-solomon", "folded" or "parvaresh-vardy"."""
        return str(self._facts["family"])

    @property
    def kernel(self) -> str:
        """The set of vector routines that it runs on."""
        return str(self._facts["kernel"])

    @property
    def dual_basis(self) -> bool:
        """Whether symbols are sent in the CCSDS dual basis."""
        return bool(self._facts["dual_basis"])

    @property
    def block_size(self) -> int:
        """Symbols in one position: 1, the fold, or the variables of a Parvaresh-Vardy code."""
        return int(self._facts["block_size"])

    @property
    def positions(self) -> int:
        """Positions in a word. Radii and errors count these."""
        return self.n // self.block_size

    @property
    def distance(self) -> int:
        """The least number of positions in which two codewords differ."""
        return int(self._facts["distance"])

    @property
    def unique_radius(self) -> int:
        """The errors that a textbook decoder corrects, t."""
        return (self.distance - 1) // 2

    def encode(self, messages: Data, *, depth: int = 1) -> Array:
        """Turns messages (..., k) into words (..., n), or into frames of `depth` interleaved words.

        >>> rslist.Code.named("ccsds").encode(np.zeros((2, 3, 5 * 223), int), depth=5).shape
        (2, 3, 1275)
        """
        frames = self._encoder(depth)
        return frames.encode(frames.rows(messages, frames.message_length, "messages"))

    def extract_messages(self, words: Data, *, depth: int = 1) -> Array:
        """The reverse of `encode`. It corrects nothing."""
        frames = self._encoder(depth)
        return frames.extract(frames.rows(words, frames.length, "words"))

    def _encoder(self, depth: int) -> Frames:
        depth = integer(depth, "depth")
        frames = self._encoders.get(depth)
        if frames is None:
            frames = Frames(self._core, depth)
            self._encoders = {depth: frames}
        return frames

    def __getstate__(self) -> tuple[int, tuple[Step, ...]]:
        return _recipes.VERSION, self._steps

    def __setstate__(self, state: tuple[int, tuple[Step, ...]]) -> None:
        if state[0] != _recipes.VERSION:
            raise Error(
                f"the code was pickled in format {shown(state[0])}, but rslist {_core.version()} "
                f"reads only format {_recipes.VERSION}: upgrade rslist",
                "unsupported",
            )
        first, *others = state[1]
        core = _recipes.apply(None, first)
        for step in others:
            core = _recipes.apply(core, step)
        self._become(state[1], core)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Code) and self._steps == other._steps

    def __hash__(self) -> int:
        return hash(self._steps)

    def __repr__(self) -> str:
        return "Code" + "".join(map(_recipes.text_of, self._steps))

    def __str__(self) -> str:
        names = {"reed-solomon": "RS", "folded": "folded RS", "parvaresh-vardy": "Parvaresh-Vardy"}
        return f"{names[self.family]}({self.n},{self.k}) over {self.field}"


@dataclass(frozen=True)
class Preset:
    """A standard code, which `Code.named` knows by its name and its aliases."""

    name: str
    aliases: tuple[str, ...]
    description: str


def presets() -> list[Preset]:
    """Every standard code.

    >>> rslist.presets()[0].name
    'ccsds'
    """
    return [Preset(name, tuple(aliases), text) for name, aliases, text in _core.presets()]


def available_kernels() -> list[str]:
    """The sets of vector routines that this CPU runs, slowest first.

    >>> rslist.available_kernels()[0]
    'portable'
    """
    return _core.available_kernels()


def default_kernel() -> str:
    """The kernel that the variable RSLIST_KERNEL names, or else the fastest."""
    return _core.default_kernel()
