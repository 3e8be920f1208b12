"""Encoding with threads, short frames or streams."""

from __future__ import annotations

from functools import partial
from typing import Any

from ._arguments import call_text
from ._arrays import Array, Data
from ._frames import Frames
from .codes import Code


class Encoder:
    """Does what `Code.encode` does, with the first three keywords of `Decoder`.

    >>> rslist.Encoder("ccsds", short_frames=True).encode(b"a short message").shape
    (47,)
    """

    def __init__(
        self, code: Code | str, *, depth: int = 1, threads: int = 1, short_frames: bool = False
    ) -> None:
        self._code = Code.of(code)
        self._frames = Frames(self._code._core, depth, threads, short_frames)

    @property
    def code(self) -> Code:
        """The code that it was built with."""
        return self._code

    @property
    def frame_length(self) -> int:
        """Symbols in a frame: depth * n."""
        return self._frames.length

    @property
    def message_length(self) -> int:
        """Symbols in its message: depth * k."""
        return self._frames.message_length

    def encode(self, messages: Data) -> Array:
        """Turns messages (..., depth * k) into frames (..., depth * n)."""
        frames = self._frames
        return frames.encode(frames.rows(messages, frames.message_length, "messages"))

    def extract_messages(self, words: Data) -> Array:
        """The reverse of `encode`. It corrects nothing."""
        return self._frames.extract(self._frames.rows(words, self._frames.length, "words"))

    def encode_stream(self, data: Data) -> Array:
        """Encodes flat data of any length, as the command does a file. The last frame may be short.

        >>> rslist.Encoder("ccsds").encode_stream(bytes(1000)).size  # Five words.
        1160
        """
        return self._frames.encode(self._frames.rows(data, None, "data"))

    def __reduce__(self) -> tuple[Any, ...]:
        keywords: dict[str, Any] = self._frames.keywords()
        return partial(Encoder, **keywords), (self._code,)

    def __repr__(self) -> str:
        return call_text("Encoder", repr(self._code), keywords=self._frames.keywords())
