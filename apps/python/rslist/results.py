"""What decoders return."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Array

# As binding/codecs.cpp writes it. The last two index _core.statuses and _core.modes.
VERDICT = np.dtype(
    [("confidence", "f8"), ("errors", "i4"), ("radius", "i4"), ("status", "i4"), ("mode", "i4")]
)
_VERDICT_BYTES = struct.Struct("diiii")
DECODED = _core.statuses.index("decoded")


@dataclass(frozen=True, eq=False)
class Verdicts:
    """What became of each word. The arrays have the shape (..., depth)."""

    ok: NDArray[np.bool_]
    status: NDArray[np.str_]
    """Each is "decoded", "ambiguous" (the best candidates are tied) or "failed"."""
    mode: NDArray[np.str_]
    """The algorithm that settled the word."""
    radius: NDArray[np.int32]
    """The radius in force for hard decisions, given the word's erasures."""
    errors: NDArray[np.int32]
    confidence: NDArray[np.float64]


class Result:
    """The outcome of decoding. It is true if every frame was decoded.

    `ok`, `errors` and `confidence` have the leading shape of the input, with one value for each
    frame. For a single frame they are scalars.

    >>> code = rslist.Code.named("ccsds")
    >>> words = code.encode(np.zeros((3, 223), np.uint8))
    >>> words[1, :5] = 1
    >>> words[2, :100] = 1
    >>> result = rslist.Decoder(code).decode(words)
    >>> result
    <Result: 2 of 3 frames decoded, 5 errors corrected>
    >>> print(result.ok, result.errors, result.verdicts.status[2])
    [ True  True False] [0 5 0] ['failed']
    """

    messages: Array
    """A word that failed gives its data as received. This is often a view of `words`."""
    words: Array
    """The corrected words, parity included. One that failed is as received."""
    cut_off = False
    """Whether `decode_stream` took the last frame for the start of a longer one, and failed it."""

    def __init__(
        self, messages: Array, words: Array, verdicts: bytearray, shape: tuple[int, ...]
    ) -> None:
        self.messages = messages
        self.words = words
        self._verdicts = verdicts
        self._shape = shape
        if shape == (1,):
            # For one word, NumPy's calls in the properties would take longer than decoding does.
            _, errors, _, status, _ = _VERDICT_BYTES.unpack(verdicts)
            found = self.__dict__
            found["ok"] = np.True_ if status == DECODED else np.False_
            found["errors"] = np.int64(errors if status == DECODED else 0)

    def _column(self, name: str) -> Array:
        records: Array = np.ndarray(self._shape, VERDICT, self._verdicts)
        return records[name]

    def _of_frames(self, words: Array, combine: np.ufunc) -> Any:
        return words[..., 0][()] if self._shape[-1] == 1 else combine.reduce(words, axis=-1)

    @cached_property
    def ok(self) -> NDArray[np.bool_]:
        """Whether every word of the frame was decoded."""
        ok: NDArray[np.bool_] = self._of_frames(self._column("status") == DECODED, np.logical_and)
        return ok

    @cached_property
    def errors(self) -> NDArray[np.int64]:
        """The positions that were corrected, erased ones aside. A word that failed counts 0."""
        counts = np.where(self._column("status") == DECODED, self._column("errors"), 0)
        errors: NDArray[np.int64] = self._of_frames(counts.astype(np.int64), np.add)
        return errors

    @cached_property
    def confidence(self) -> NDArray[np.float64]:
        """For soft input, the chance that this is what was sent. Else, or if it failed, NaN."""
        chances: NDArray[np.float64] = self._of_frames(self._column("confidence"), np.multiply)
        return chances

    @cached_property
    def verdicts(self) -> Verdicts:
        """The details, for each word of each frame."""
        status = self._column("status")
        return Verdicts(
            ok=status == DECODED,
            status=np.array(_core.statuses)[status],
            mode=np.array(_core.modes)[self._column("mode")],
            radius=self._column("radius"),
            errors=self._column("errors"),
            confidence=self._column("confidence"),
        )

    def __bool__(self) -> bool:
        return bool(self.ok.all())

    def __repr__(self) -> str:
        return (
            f"<Result: {np.count_nonzero(self.ok)} of {self.ok.size} frames decoded, "
            f"{self.errors.sum()} errors corrected>"
        )


@dataclass(frozen=True, eq=False, repr=False)
class Candidate:
    """A codeword near the received word."""

    message: Array
    codeword: Array
    positions: tuple[int, ...]
    """Where it differs from the word or its hard decisions, erased positions aside."""
    confidence: float | None
    """For soft input, the chance that this one was sent."""
    accepted: bool
    """False if `accept`, the CRC or `reject_constant` refused it, or if it is too like noise."""

    @property
    def errors(self) -> int:
        """Its distance from the word."""
        return len(self.positions)

    def __repr__(self) -> str:
        chance = "" if self.confidence is None else f", confidence {self.confidence:.3g}"
        message = np.array2string(self.message, threshold=8)
        refused = "" if self.accepted else ", refused"
        return f"<Candidate {message}: {self.errors} errors{chance}{refused}>"


@dataclass(frozen=True, eq=False)
class CandidateList(Sequence[Candidate]):
    """The candidates for one word, as a sequence: the closest or likeliest first."""

    status: str
    """It is "decoded", "ambiguous" (the best accepted candidates are tied) or "failed"."""
    mode: str
    radius: int
    candidates: tuple[Candidate, ...]

    @property
    def ok(self) -> bool:
        """Whether one accepted candidate is strictly the best."""
        return self.status == "decoded"

    @property
    def best(self) -> Candidate | None:
        """That candidate, if there is one."""
        return next((each for each in self.candidates if self.ok and each.accepted), None)

    @overload
    def __getitem__(self, index: int) -> Candidate: ...

    @overload
    def __getitem__(self, index: slice) -> Sequence[Candidate]: ...

    def __getitem__(self, index: int | slice) -> Candidate | Sequence[Candidate]:
        return self.candidates[index]

    def __len__(self) -> int:
        return len(self.candidates)


def candidate_lists(rows: list[_core.ListRow], shape: tuple[int, ...], dtype: np.dtype[Any]) -> Any:
    """The core's lists, nested to that shape."""

    def symbols(buffer: bytearray) -> Array:
        return np.frombuffer(buffer, np.uint64).astype(dtype)

    lists = np.empty(len(rows), object)
    for index, (status, mode, radius, found) in enumerate(rows):
        candidates = tuple(
            Candidate(symbols(message), symbols(codeword), tuple(positions), confidence, accepted)
            for message, codeword, positions, confidence, accepted in found
        )
        lists[index] = CandidateList(status, mode, radius, candidates)
    return lists.reshape(shape).tolist()
