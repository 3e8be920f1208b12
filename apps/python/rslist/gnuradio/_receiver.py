"""The block that turns a stream of soft symbols into a PDU for each frame.

A stream's last frames are known only when it ends. GNU Radio calls a block's `stop` after it has
told that block's subscribers to finish, which is too late to send them anything. So they subscribe
to a second block, the outlet, which the first tells to finish once the last frame is out.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pmt
from gnuradio import gr
from numpy.typing import NDArray

import rslist

from . import _pdu

# Failed frames before the first search for a link that would decode them.
_PATIENCE = 4


class _Outlet(gr.basic_block):
    def __init__(self) -> None:
        super().__init__(name="rslist_receiver_outlet", in_sig=None, out_sig=None)
        self.message_port_register_out(_pdu.OUT)

    def send(self, frame: rslist.Frame) -> None:
        pdu = _pdu.pack(
            pmt.make_dict(),
            frame.message,
            errors=pmt.from_long(sum(count or 0 for count in frame.errors)),
            offset=pmt.from_uint64(frame.offset),
            ebn0=pmt.from_double(frame.ebn0),
            rescued=pmt.from_bool(frame.rescued),
        )
        self.message_port_pub(_pdu.OUT, pdu)

    def finish(self) -> None:
        done = pmt.cons(pmt.intern("done"), pmt.from_long(1))
        self.to_basic_block()._post(pmt.intern("system"), done)


class _Inlet(gr.sync_block):
    def __init__(self, link: rslist.Receiver, outlet: _Outlet) -> None:
        super().__init__(name="rslist_receiver", in_sig=[np.float32], out_sig=None)
        self._link = link
        self._outlet = outlet
        self._next_advice = _PATIENCE
        self.delivered = 0
        self.dropped = 0

    def work(self, inputs: list[NDArray[np.float32]], outputs: list[NDArray[Any]]) -> int:
        self._deliver(lambda: self._link.push(inputs[0]))
        if self.dropped >= self._next_advice:
            self._next_advice = 4 * self.dropped
            self._advise()
        return len(inputs[0])

    def stop(self) -> bool:
        # It is also called for a pause, by lock() and unlock(), after which the stream goes on.
        if self.detail().done():
            self._deliver(self._link.flush)
            self._outlet.finish()
            self._advise()
        return True

    def _deliver(self, receive: Callable[[], list[rslist.Frame]]) -> None:
        try:
            frames = receive()
        except Exception as error:  # As from the user's `accept`; it would end the thread.
            self.logger.error(f"frames may have been lost: {error}")
            return
        for frame in frames:
            if frame.ok:
                self.delivered += 1
                self._outlet.send(frame)
            else:
                self.dropped += 1

    def _advise(self) -> None:
        if self.delivered == 0 and (link := self._link.likelier_link()):
            self.logger.warn(f"nothing has decoded, but a frame would with {link}")


class receiver(gr.hier_block2):
    """Finds and decodes the frames in a stream of floats, one for each channel symbol.

    Each decoded frame's message is a PDU of bytes on the port `out`. Its metadata has `errors`,
    summed over the words, and `offset`, `ebn0` and `rescued`, as in `rslist.Frame`. The keywords
    are those of `rslist.Receiver`.

    Example:
        >>> receiver("ccsds", depth=5, inner="ccsds").delivered
        0
    """

    def __init__(self, code: rslist.Code | str, **keywords: Any) -> None:
        stream = gr.io_signature(1, 1, gr.sizeof_float)
        super().__init__("rslist_receiver", stream, gr.io_signature(0, 0, 0))
        self._outlet = _Outlet()
        self._inlet = _Inlet(rslist.Receiver(code, **keywords), self._outlet)
        self.message_port_register_hier_out("out")
        self.connect(self, self._inlet)
        self.msg_connect((self._outlet, "out"), (self, "out"))

    @property
    def delivered(self) -> int:
        """The frames that it has sent."""
        return self._inlet.delivered

    @property
    def dropped(self) -> int:
        """The frames that it found, but could not decode."""
        return self._inlet.dropped
