"""Hard, list and soft decoding."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _arrays, _core
from ._arguments import call_text, choice, is_one
from ._arrays import BYTES, Array, Data
from ._frames import Frames
from .codes import Code
from .errors import Error
from .options import DECODING, Options, checked, core_accept
from .results import VERDICT, Result, candidate_lists

if TYPE_CHECKING:
    from typing_extensions import Unpack

_BYTE = np.dtype(np.uint8)
SOFT_KINDS = ("samples", "llr", "probabilities", "powers", "reliabilities")


class Decoder:
    """Decodes words of one code. It never changes its input. Threads that share it take turns.

    `code` may be the name of a preset. A frame is `depth` words, interleaved by symbol. `threads`
    share the frames of one call, and 0 means one for each CPU. With `short_frames`, a single frame
    may lack symbols, and is then read as shortened. `Options` describes the other keywords.

    >>> rslist.Decoder("ccsds", depth=5, effort=3)
    Decoder(Code.named('ccsds'), depth=5, effort=3)
    """

    def __init__(
        self,
        code: Code | str,
        *,
        depth: int = 1,
        threads: int = 1,
        short_frames: bool = False,
        **options: Unpack[Options],
    ) -> None:
        self._code = code = Code.of(code)
        self._options = checked(options, DECODING)
        accept = core_accept(self._options, code.dtype)
        core_options = _core.Options(self._options)
        self._frames = Frames(code._core, depth, threads, short_frames, core_options, accept)
        self._packet_length = self._frames.length if code.field.size == 256 else None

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

    def decode(self, words: Data, erasures: Data | None = None) -> Result:
        """Corrects words (..., n) to the closest accepted codeword within the radius.

        `erasures` is a boolean mask of the same shape, or one row for all. An erased symbol may
        hold anything, and costs half of what an error does.

        >>> code = rslist.Code.named("ccsds")
        >>> word = code.encode(bytes(range(223)))
        >>> word[:32] = 0
        >>> result = rslist.Decoder(code).decode(word, erasures=np.arange(255) < 32)
        >>> print(result.ok, result.messages[:4])
        True [0 1 2 3]
        """
        frames = self._frames
        # One packet at a time is common, and the general checks take longer than decoding it.
        if isinstance(words, BYTES) and len(words) == self._packet_length and erasures is None:
            packet = bytearray(words)
            verdicts = bytearray(VERDICT.itemsize * frames.depth)
            frames.core.decode(packet, None, verdicts)
            return self._result(np.frombuffer(packet, _BYTE), verdicts)
        array, erased = self._hard_input(words, erasures, copy=True)
        verdicts = self._room_for_verdicts(array.shape[:-1])
        frames.core.decode(array, erased, verdicts)
        return self._result(array, verdicts)

    def decode_stream(self, data: Data, erasures: Data | None = None) -> Result:
        """Decodes flat data of any length, as `Encoder.encode_stream` or the command wrote it.

        The messages and words are flat too, and `ok` has one value for each frame. A short last
        frame may be the start of a longer one. If it does not decode, or only with corrections
        that such a stump could get too, it fails and `cut_off` is set.

        >>> stream = rslist.Encoder("ccsds").encode_stream(b"hello" * 100)
        >>> result = rslist.Decoder("ccsds").decode_stream(stream)
        >>> print(result.ok, bytes(result.messages) == b"hello" * 100)
        [ True  True  True] True
        >>> rslist.Decoder("ccsds").decode_stream(stream[:-9]).cut_off
        True
        """
        frames = self._frames
        array, erased = self._hard_input(data, erasures, copy=True, is_stream=True)
        count, rest = divmod(array.size, frames.length)
        whole = array.size - rest
        erased = np.empty(0, np.intp) if erased is None else erased
        start = whole // self._code.block_size
        verdicts = self._room_for_verdicts((count,))
        frames.core.decode(array[:whole], erased[erased < start], verdicts)
        cut_off = False
        if rest > 0:
            last = self._room_for_verdicts(())
            cut_off = frames.core.decode_end(array[whole:], erased[erased >= start] - start, last)
            verdicts += last
        has_data = rest > frames.length - frames.message_length
        messages = frames.extract(array if has_data else array[:whole])
        result = Result(messages, array, verdicts, (count + (rest > 0), frames.depth))
        result.cut_off = cut_off
        return result

    def decode_soft(
        self,
        values: Data,
        kind: str = "samples",
        *,
        positive: int = 0,
        erasures: Data | None = None,
        symbols: Data | None = None,
    ) -> Result:
        """Finds the likeliest codewords from what a demodulator says. `kind` is one of:

        "samples": (..., n * bits), a value at any scale for each bit, most significant first.
        "llr": the same, as log-likelihood ratios.
        "probabilities": (..., n, q), a row for each position.
        "powers": the same shape, of noncoherent tone powers at any scale.
        "reliabilities": (..., n), a number for each of the hard `symbols`. Larger is surer.

        `positive` is the bit that a positive value stands for. Values of type uint8 are offset by
        128. A word that fails gives its hard decisions.

        >>> code = rslist.Code.named("ccsds")
        >>> bits = np.unpackbits(code.encode(bytes(range(223))))
        >>> samples = 1.0 - 2.0 * bits
        >>> samples[:160:8] *= -0.1  # Twenty symbols are wrong, but weakly.
        >>> result = rslist.Decoder(code).decode_soft(samples)
        >>> print(result.ok, result.errors, result.confidence > 0.99)
        True 20 True
        """
        soft, shape, erased = self._soft_input(values, kind, positive, erasures, symbols)
        words = np.empty(shape, self._frames.field.dtype) if soft[3] is None else soft[3]
        verdicts = self._room_for_verdicts(shape[:-1])
        self._frames.core.decode_soft(soft, words, erased, verdicts)
        return self._result(words, verdicts)

    def list(self, words: Data, erasures: Data | None = None) -> Any:
        """Every codeword within the radius, accepted or not, as a `CandidateList`.

        Several words give nested Python lists of those, in the leading shape. Interleaved frames
        add a level, with a list for each word.

        >>> code = rslist.Code.evaluation(7, 2, range(7))
        >>> found = rslist.Decoder(code, radius=4).list([0, 0, 0, 1, 1, 1, 2])
        >>> found.status
        'ambiguous'
        >>> found[0]
        <Candidate [0 0]: 4 errors>
        """
        array, erased = self._hard_input(words, erasures, copy=False)
        return self._lists(self._frames.core.list(array, erased), array.shape[:-1])

    def list_soft(
        self,
        values: Data,
        kind: str = "samples",
        *,
        positive: int = 0,
        erasures: Data | None = None,
        symbols: Data | None = None,
    ) -> Any:
        """The candidates that `decode_soft` weighs, arranged as `list` arranges them."""
        soft, shape, erased = self._soft_input(values, kind, positive, erasures, symbols)
        return self._lists(self._frames.core.list_soft(soft, erased), shape[:-1])

    def _hard_input(
        self, words: Data, erasures: Data | None, *, copy: bool, is_stream: bool = False
    ) -> tuple[Array, Array | None]:
        frames, name = self._frames, "data" if is_stream else "words"
        array = _arrays.symbols(words, name, frames.field)
        if is_stream:
            frames.require_flat(array, name)
        else:
            frames.require_rows(array.shape, frames.length, name)
        mask = None if erasures is None else _arrays.erasure_mask(erasures, array.shape)
        return _arrays.narrowed(array, name, frames.field, mask, copy=copy), self._positions(mask)

    def _soft_input(
        self, values: Data, kind: str, positive: int, erasures: Data | None, symbols: Data | None
    ) -> tuple[_core.Soft, tuple[int, ...], Array | None]:
        """Also gives the shape of the words, and the erased positions."""
        kind = choice(kind, "kind", *SOFT_KINDS)
        if (kind == "reliabilities") != (symbols is not None):
            raise Error("kind='reliabilities' and symbols go only together")
        array = _arrays.soft_values(values, "values", are_bits=kind in ("samples", "llr"))
        shape = self._shape_of_words(array.shape, kind)
        mask = None if erasures is None else _arrays.erasure_mask(erasures, shape)
        hard = None
        if symbols is not None:
            hard = _arrays.symbols(symbols, "symbols", self._frames.field)
            if hard.shape != shape:
                raise Error(f"symbols has the shape {hard.shape}, but must have {shape}", "length")
            hard = _arrays.narrowed(hard, "symbols", self._frames.field, mask, copy=True)
        return (kind, array, is_one(positive, "positive"), hard), shape, self._positions(mask)

    def _shape_of_words(self, shape: tuple[int, ...], kind: str) -> tuple[int, ...]:
        """The values of one symbol may have an axis of their own."""
        frames, field = self._frames, self._frames.field
        if self._code.family != "reed-solomon":
            raise Error(f"a {self._code.family} code takes no soft input", "unsupported")
        if kind in ("samples", "llr") and not field.polynomial:
            raise Error(f"{kind} are for bits: over {field} give probabilities", "unsupported")
        each = {"samples": field.bits, "llr": field.bits, "reliabilities": 1}.get(kind, field.size)
        if shape[-1] == each * frames.length:
            return (*shape[:-1], frames.length)
        if shape[-2:] == (frames.length, each):
            return shape[:-1]
        is_one_frame = len(shape) == 1 or shape[1:] == (each,)
        count, rest = divmod(math.prod(shape), each)
        if frames.short_frames and is_one_frame and rest == 0 and 0 < count < frames.length:
            return (count,)
        raise Error(
            f"values has the shape {shape}, but for {kind} it must end in "
            f"{each * frames.length} or in ({frames.length}, {each})",
            "length",
        )

    def _positions(self, mask: Array | None) -> Array | None:
        """A block is erased if any of its symbols is."""
        if mask is None:
            return None
        block_size = self._code.block_size
        places = np.flatnonzero(mask)
        return places if block_size == 1 else places // block_size

    def _room_for_verdicts(self, leading: tuple[int, ...]) -> bytearray:
        return bytearray(VERDICT.itemsize * self._frames.depth * math.prod(leading))

    def _result(self, words: Array, verdicts: bytearray) -> Result:
        frames = self._frames
        if frames.starts_with_message and words.shape[-1] == frames.length:
            messages = words[..., : frames.message_length]
        else:
            messages = frames.extract(words)
        return Result(messages, words, verdicts, (*words.shape[:-1], frames.depth))

    def _lists(self, rows: Any, leading: tuple[int, ...]) -> Any:
        depth = self._frames.depth
        shape = leading if depth == 1 else (*leading, depth)
        return candidate_lists(rows, shape, self._frames.field.dtype)

    def _keywords(self) -> dict[str, Any]:
        return {**self._frames.keywords(), **self._options}

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Decoder, **self._keywords()), (self._code,)

    def __repr__(self) -> str:
        return call_text("Decoder", repr(self._code), keywords=self._keywords())
