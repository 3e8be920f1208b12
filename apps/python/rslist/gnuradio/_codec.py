"""The blocks that turn each PDU into another."""

from __future__ import annotations

from typing import Any

import pmt
from gnuradio import gr
from numpy.typing import NDArray

import rslist

from . import _pdu


def _is_power_of_two(count: int) -> bool:
    return count & (count - 1) == 0


class _PduBlock(gr.basic_block):
    def __init__(self, name: str) -> None:
        super().__init__(name=name, in_sig=None, out_sig=None)
        self.delivered = 0
        self.dropped = 0
        self._malformed = 0
        self.message_port_register_in(_pdu.IN)
        self.message_port_register_out(_pdu.OUT)
        self.set_msg_handler(_pdu.IN, self._handle)

    def _convert(self, metadata: Any, values: NDArray[Any]) -> Any | None:
        """The PDU to send, if there is one."""
        raise NotImplementedError

    def _handle(self, message: Any) -> None:
        try:
            answer = self._convert(*_pdu.unpack(message))
        except Exception as error:  # Any, even from the user's `accept`, would end the thread.
            answer = None
            self._malformed += 1
            if _is_power_of_two(self._malformed):
                self.logger.warn(f"dropped a bad PDU ({self._malformed} so far): {error}")
        if answer is None:
            self.dropped += 1
        else:
            self.delivered += 1
            self.message_port_pub(_pdu.OUT, answer)


class encoder(_PduBlock):
    """Turns each PDU on the port `in`, a message, into its frame on the port `out`.

    A short message makes a shortened frame. The metadata passes through. The keywords are those of
    `rslist.Encoder`.

    Attributes:
        delivered: the PDUs that it has sent.
        dropped: those that it could not encode.

    Example:
        >>> encoder("ccsds", depth=5).delivered
        0
    """

    def __init__(self, code: rslist.Code | str, **keywords: Any) -> None:
        super().__init__("rslist_encoder")
        if unknown := keywords.keys() - {"depth", "threads", "short_frames"}:
            raise rslist.Error(f"the encoder has no keyword {min(unknown)!r}")
        keywords.setdefault("short_frames", True)
        self._encoder = rslist.Encoder(code, **keywords)

    def _convert(self, metadata: Any, values: NDArray[Any]) -> Any:
        return _pdu.pack(metadata, self._encoder.encode(values))


class decoder(_PduBlock):
    """Turns each PDU on the port `in`, a frame, into its message on the port `out`.

    A PDU holds symbols, or floats with one soft value for each bit. A short one is a shortened
    frame. The metadata passes through and gains `errors`, the symbols that were corrected.

    `kind` and `positive` are as for `rslist.Decoder.decode_soft`, but a positive value means 1 by
    default, as elsewhere in GNU Radio. The other keywords are those of `rslist.Decoder`.

    Attributes:
        delivered: the PDUs that it has sent.
        dropped: all those that gave no message.
        failed: those of the dropped that were well formed, but did not decode.

    Example:
        >>> decoder("ccsds", depth=5, effort=3).dropped
        0
    """

    def __init__(
        self, code: rslist.Code | str, *, kind: str = "samples", positive: int = 1, **keywords: Any
    ) -> None:
        super().__init__("rslist_decoder")
        if kind not in ("samples", "llr"):
            raise rslist.Error(f"kind must be 'samples' or 'llr', not {kind!r}")
        if positive not in (0, 1):
            raise rslist.Error(f"positive must be 0 or 1, not {positive!r}")
        keywords.setdefault("short_frames", True)
        self._decoder = rslist.Decoder(code, **keywords)
        self._kind = kind
        self._positive = positive
        self.failed = 0

    def _convert(self, metadata: Any, values: NDArray[Any]) -> Any | None:
        soft = values.dtype.kind == "f"
        result = self._decode_soft(values, self._positive) if soft else self._decoder.decode(values)
        if result.ok:
            return _pdu.pack(metadata, result.messages, errors=pmt.from_long(int(result.errors)))
        self.failed += 1
        if soft and self.delivered == 0 and _is_power_of_two(self.failed):
            other = 1 - self._positive
            if self._decode_soft(values, other).ok:
                self.logger.warn(f"nothing has decoded, but this PDU would with positive={other}")
        return None

    def _decode_soft(self, values: NDArray[Any], positive: int) -> rslist.Result:
        return self._decoder.decode_soft(values, kind=self._kind, positive=positive)
