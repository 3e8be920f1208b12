"""The shapes of messages and frames, and the library's codec behind them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from . import _arrays, _core
from ._arguments import flag, integer
from ._arrays import Array, Data
from .errors import Error
from .fields import Field


class Frames:
    """What encoders and decoders share. A row of an array is one frame or its message."""

    def __init__(
        self,
        code: _core.Code,
        depth: int,
        threads: int = 1,
        short_frames: bool = False,
        options: _core.Options | None = None,
        accept: Callable[[bytes], bool] | None = None,
    ) -> None:
        facts = code.facts()
        self.depth = integer(depth, "depth")
        self.threads = integer(threads, "threads")
        self.short_frames = flag(short_frames, "short_frames")
        self.field = Field(*facts["field"].sizes())
        self.length: int = self.depth * facts["n"]
        self.message_length: int = self.depth * facts["k"]
        self.starts_with_message = code.starts_with_message(self.depth)
        self._accept = accept  # The core only borrows it.
        options = options or _core.Options({"radius": 0})
        self.core = _core.Coder(code, self.depth, self.threads, options, accept)

    def keywords(self) -> dict[str, int]:
        """Those of the constructor that are not at their defaults."""
        defaults = {"depth": 1, "threads": 1, "short_frames": False}
        return {key: getattr(self, key) for key in defaults if getattr(self, key) != defaults[key]}

    def require_rows(self, shape: tuple[int, ...], length: int, name: str) -> None:
        given = shape[-1]
        is_short = 0 < given < length
        if given == length or (is_short and self.short_frames and len(shape) == 1):
            return
        if is_short and len(shape) == 1:
            hint = "; for a shortened word, use Code.shortened or short_frames=True"
        elif is_short:
            hint = "; for shortened words, use Code.shortened"
        else:
            hint = f"; for many in a row, use reshape(-1, {length})" if given > length else ""
        raise Error(
            f"the last axis of {name} has {given} symbols, but must have {length}{hint}", "length"
        )

    def rows(self, given: Data, length: int | None, name: str) -> Array:
        """Checked symbols in rows of that length, or in one flat stream."""
        array = _arrays.symbols(given, name, self.field)
        if length is None:
            self.require_flat(array, name)
        else:
            self.require_rows(array.shape, length, name)
        return _arrays.narrowed(array, name, self.field)

    @staticmethod
    def require_flat(array: Array, name: str) -> None:
        if array.ndim != 1:
            raise Error(f"{name} has the shape {array.shape}, but must be flat", "length")

    def encode(self, messages: Array) -> Array:
        frames = self._resized(messages, self.message_length, self.length)
        self.core.encode(messages, frames)
        return frames

    def extract(self, frames: Array) -> Array:
        messages = self._resized(frames, self.length, self.message_length)
        self.core.extract_messages(frames, messages)
        return messages

    def _resized(self, array: Array, each: int, new: int) -> Array:
        """Room for the array with each part of `each` symbols made `new`. The last may be short."""
        size = array.shape[-1]
        parts = -(-size // each)
        return np.empty((*array.shape[:-1], max(0, size + parts * (new - each))), array.dtype)
