"""Links as in CCSDS 131.0-B: a marker, a randomiser, interleaved words and an inner code."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _arrays, _core
from ._arguments import call_text, integer, is_one
from ._arrays import Array, Data
from .codes import Code
from .errors import Error
from .options import DECODING, LINK, LinkOptions, ReceiverOptions, checked, core_accept, core_link

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True, eq=False, repr=False)
class Frame:
    """A frame that was found. It is true if it was decoded."""

    offset: int
    """The values of the stream that come before the marker's first."""
    ok: bool
    """Whether every word was decoded, and any CRC agrees."""
    message: NDArray[np.uint8]
    """If it is not `ok`, this is only the best guess."""
    words: NDArray[np.uint8]
    """The Reed-Solomon frame, with its parity and without the randomiser."""
    errors: tuple[int | None, ...]
    """For each word, the symbols that differ from the first pass, or None if it is lost."""
    ebn0: float
    """An estimate of Eb/N0, in dB."""
    rescued: bool
    """Whether Viterbi and unique decoding alone would have lost it."""
    inverted: bool
    """Whether the values had the opposite sign to the transmitter's."""

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        status = "decoded" if self.ok else "failed"
        return f"<Frame at {self.offset}: {status}, errors {list(self.errors)}, {self.ebn0:.1f} dB>"


def _frame(row: _core.FrameRow) -> Frame:
    offset, ok, message, words, errors = row[:5]
    return Frame(offset, ok, np.asarray(message), np.asarray(words), tuple(errors), *row[5:])


class _End:
    """One end of a link."""

    def __init__(self, code: Code | str, options: dict[str, Any]) -> None:
        self._code = Code.of(code)
        self._options = options
        self._link = core_link(self._code._core, options)
        self._accept = core_accept(options, self._code.dtype)  # The core only borrows it.

    @property
    def code(self) -> Code:
        """The code that it was built with."""
        return self._code

    @property
    def message_length(self) -> int:
        """Bytes in the message of a frame."""
        return self._code.k * int(self._options.get("depth", 1))

    def _channel_values(self, given: Data) -> Array:
        if not _arrays.is_untyped(given):
            given = _arrays.array_of(given, "values")
            if given.dtype.kind == "c" and self._options.get("qpsk"):
                pairs = np.ascontiguousarray(given)
                given = pairs.view(pairs.real.dtype)
            elif given.dtype.kind == "c":
                raise Error("values are complex: give their real part, or set qpsk=True", "value")
        values = _arrays.soft_values(given, "values")
        if values.ndim != 1:
            raise Error(f"values has the shape {values.shape}, but must be flat", "length")
        return values

    def __repr__(self) -> str:
        return call_text(type(self).__name__, repr(self._code), keywords=self._options)


class Transmitter(_End):
    """Turns messages into channel bits. `LinkOptions` describes the keywords.

    >>> transmitter = rslist.Transmitter("ccsds")
    >>> bits = transmitter.push(bytes(223))
    >>> np.packbits(bits)[:8].tobytes().hex()  # The marker, and the randomiser's sequence.
    '1acffc1dff480ec0'
    """

    def __init__(self, code: Code | str, **link: Unpack[LinkOptions]) -> None:
        super().__init__(code, checked(link, LINK))
        self._core = _core.Transmitter(self._link)

    def push(self, messages: Data) -> NDArray[np.bool_]:
        """The channel bits of messages that are in rows or end to end, as one flat array."""
        field = self._code.field
        array = _arrays.symbols(messages, "messages", field)
        if array.ndim > 1 and array.shape[-1] != self.message_length:
            raise Error(
                f"the last axis of messages has {array.shape[-1]} bytes, "
                f"but must have {self.message_length}",
                "length",
            )
        return np.frombuffer(self._core.push(_arrays.narrowed(array, "messages", field)), np.bool_)

    def flush(self) -> NDArray[np.bool_]:
        """Ends the stream, and gives the tail of any inner code. The next push starts another."""
        return np.frombuffer(self._core.flush(), np.bool_)


class Receiver(_End):
    """Finds and decodes the frames of an endless stream, at any scale and of either sign.

    `LinkOptions` and `Options` describe the keywords. `threads` share the frames of one push.

    >>> transmitter = rslist.Transmitter("ccsds", inner="ccsds")
    >>> bits = np.concatenate([transmitter.push(bytes(range(223)) * 2), transmitter.flush()])
    >>> symbols = 2.0 * bits - 1 + np.random.RandomState(1).normal(0, 0.7, bits.size)
    >>> receiver = rslist.Receiver("ccsds", inner="ccsds")
    >>> for frame in receiver.push(symbols) + receiver.flush():
    ...     print(frame.offset, frame.ok, frame.message[:4])
    0 True [0 1 2 3]
    4144 True [0 1 2 3]
    """

    def __init__(
        self, code: Code | str, *, threads: int = 1, **options: Unpack[ReceiverOptions]
    ) -> None:
        super().__init__(code, checked(options, LINK, DECODING))
        threads = integer(threads, "threads")
        self._core = _core.Receiver(self._link, _core.Options(self._options), self._accept, threads)
        if threads != 1:
            self._options["threads"] = threads

    def push(self, values: Data) -> list[Frame]:
        """Takes any number of channel values, and gives the frames that they complete.

        Values of type uint8 are offset by 128, and booleans are hard bits. With `qpsk` they may be
        complex, and each then counts as two.
        """
        return [_frame(row) for row in self._core.push(self._channel_values(values))]

    def flush(self) -> list[Frame]:
        """Ends the stream, and gives the frames that waited for more values."""
        return [_frame(row) for row in self._core.flush()]

    @property
    def values(self) -> int:
        """The channel values that it has taken."""
        return self._core.totals()[0]

    @property
    def frames_found(self) -> int:
        """The frames that it has found, decoded or not."""
        return self._core.totals()[1]

    @property
    def frames_decoded(self) -> int:
        """Those that it has decoded."""
        return self._core.totals()[2]

    @property
    def frames_rescued(self) -> int:
        """Those of them that Viterbi and unique decoding alone would have lost."""
        return self._core.totals()[3]

    def likelier_link(self) -> dict[str, Any] | None:
        """While no frame has decoded: the arguments of a Receiver that does decode the stream.

        >>> bits = rslist.Transmitter("ccsds", randomiser="none").push(bytes(range(223)) * 5)
        >>> receiver = rslist.Receiver("ccsds-conventional")
        >>> any(receiver.push(bits))
        False
        >>> any(rslist.Receiver(**receiver.likelier_link()).push(bits))
        True
        """
        found = self._core.likelier_link()
        if found is None:
            return None
        dual_basis, *rest = found
        code = self._code
        return {
            "code": code if dual_basis == code.dual_basis else code.with_dual_basis(dual_basis),
            **self._options,
            **dict(zip(("inner", "rate", "differential", "randomiser"), rest)),
        }


class LinkDecoder(_End):
    """Decodes frames whose start is known, as in a simulation. Its keywords are a Receiver's.

    >>> transmitter = rslist.Transmitter("ccsds", inner="ccsds")
    >>> bits = np.concatenate([transmitter.push(bytes(range(223))), transmitter.flush()])
    >>> rslist.LinkDecoder("ccsds", inner="ccsds").decode(bits).ok
    True
    """

    def __init__(self, code: Code | str, **options: Unpack[ReceiverOptions]) -> None:
        super().__init__(code, checked(options, LINK, DECODING))
        self._core = _core.LinkDecoder(self._link, _core.Options(self._options), self._accept)

    def decode(self, values: Data, *, positive: int = 1) -> Frame:
        """Takes a value for each bit that a Transmitter gives for one message and its flush.

        `positive` is the bit that a positive value stands for, where the marker leaves any doubt.
        """
        return _frame(self._core.decode(self._channel_values(values), is_one(positive, "positive")))
