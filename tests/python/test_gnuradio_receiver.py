"""The receiver block, in running flowgraphs."""

import importlib
import json

import numpy as np
import pytest

import rslist
from flowgraphs import blocks, gr, need, ours, received, stored, wait_until

LINK = {"depth": 2, "inner": "ccsds"}


def transmission(frames, noise=0.0, code="ccsds", **link):
    """Messages, and a stream that ends with the last frame."""
    random = np.random.default_rng(frames)
    length = rslist.Code.named(code).k * link.get("depth", 1)
    messages = random.integers(256, size=(frames, length), dtype=np.uint8)
    transmitter = rslist.Transmitter(code, **link)
    bits = np.concatenate([transmitter.push(messages), transmitter.flush()])
    return messages, (2.0 * bits - 1 + random.normal(0, noise, bits.size)).astype(np.float32)


def messages_of(pdus):
    return [values.tobytes() for _, values in pdus]


@pytest.mark.parametrize("chunk", [37, 4096])
def test_every_frame_arrives_even_the_last(chunk):
    messages, values = transmission(5, noise=0.75, **LINK)
    block = ours.receiver("ccsds", **LINK)
    pdus = received(block, values, chunk)
    assert messages_of(pdus) == [message.tobytes() for message in messages]
    assert (block.delivered, block.dropped) == (5, 0)
    assert [metadata["offset"] for metadata, _ in pdus] == [i * 16 * (4 + 510) for i in range(5)]


def test_the_metadata_counts_the_errors_of_all_words():
    _, values = transmission(1, depth=2)
    values[32 + 8 * np.array([0, 1, 2, 100, 301])] *= -1
    [(metadata, _)] = received(ours.receiver("ccsds", depth=2), values)
    assert sorted(metadata) == ["ebn0", "errors", "offset", "rescued"]
    assert (metadata["errors"], metadata["rescued"]) == (5, False)


def test_a_lost_frame_is_counted_and_the_stream_goes_on():
    messages, values = transmission(3, **LINK)
    values[9000:15000] = np.resize([np.nan, np.inf, 0], 6000)
    block = ours.receiver("ccsds", effort=0, **LINK)
    assert messages_of(received(block, values)) == [messages[0].tobytes(), messages[2].tobytes()]
    assert (block.delivered, block.dropped) == (2, 1)


def test_an_empty_stream_ends():
    assert received(ours.receiver("ccsds"), np.zeros(0)) == []


def test_it_runs_with_its_output_unconnected():
    graph, block = gr.top_block(), ours.receiver("ccsds")
    graph.connect(blocks.vector_source_f(transmission(2)[1].tolist()), block)
    graph.run()
    assert block.delivered == 2


def test_a_pause_in_the_middle_of_a_frame_loses_nothing():
    messages, values = transmission(1, **LINK)

    class Gate(gr.sync_block):
        def __init__(self):
            super().__init__("gate", None, [np.float32])
            self.sent, self.limit = 0, len(values) // 2

        def work(self, _, outputs):
            part = values[self.sent : self.limit][: len(outputs[0])]
            outputs[0][: len(part)] = part
            self.sent += len(part)
            return -1 if self.sent == len(values) and len(part) == 0 else len(part)

    graph, gate, store = gr.top_block(), Gate(), blocks.message_debug()
    block = ours.receiver("ccsds", **LINK)
    graph.connect(gate, block)
    graph.msg_connect((block, "out"), (store, "store"))
    graph.start()
    # A pause empties GNU Radio's own buffers, so the block must have taken the values first.
    wait_until(lambda: block._inlet.nitems_read(0) == gate.limit)
    graph.lock()
    graph.unlock()
    gate.limit = len(values)
    graph.wait()
    assert messages_of(stored(store)) == [messages[0].tobytes()]


def test_a_wrong_basis_is_named(capfd):
    code = rslist.Code.named("ccsds-conventional")
    assert received(ours.receiver(code, effort=0, **LINK), transmission(3, **LINK)[1]) == []
    assert "but a frame would with" in "".join(capfd.readouterr())


@pytest.fixture
def their_deframer(monkeypatch):
    # gr-satellites 4.4 looks for these where GNU Radio 3.9 had them.
    pdu = need("gnuradio.pdu")
    for name in ("byte_t", "float_t"):
        monkeypatch.setattr(blocks, name, getattr(gr.types, name), raising=False)
    for name in ("pdu_to_tagged_stream", "tagged_stream_to_pdu"):
        monkeypatch.setattr(blocks, name, getattr(pdu, name), raising=False)
    need("satellites")
    return importlib.import_module("satellites.components.deframers").ccsds_concatenated_deframer


def received_live(block, values, frames):
    """Their blocks lose what is in flight when a stream ends, so this one runs on in zeros."""
    graph, store = gr.top_block(), blocks.message_debug()
    zeros, joined = (
        blocks.null_source(gr.sizeof_float),
        blocks.stream_mux(gr.sizeof_float, [len(values), 1 << 30]),
    )
    graph.connect(blocks.vector_source_f(values.tolist(), repeat=True), joined, block)
    graph.connect(zeros, (joined, 1))
    graph.msg_connect((block, "out"), (store, "store"))
    graph.start()
    try:
        wait_until(lambda: joined.nitems_written(0) > len(values) + 1_000_000)
        wait_until(lambda: store.num_messages() >= frames)
    finally:
        graph.stop()
        graph.wait()
    return set(messages_of(stored(store)))


def test_it_gets_every_frame_that_gr_satellites_does_and_more(shared, their_deframer):
    values = np.fromfile(shared / "links/by70-1.i8", np.int8) / 32
    deframer = their_deframer(frame_size=114, precoding="differential", rs_basis="conventional")
    theirs = received_live(deframer, values, 17)
    code = rslist.Code.named("ccsds-conventional").shortened(146)
    found = messages_of(received(ours.receiver(code, inner="ccsds", differential=True), values))

    assert theirs < set(found)
    frames = json.loads((shared / "links/by70-1.json").read_text())["frames"]
    assert {bytes.fromhex(frame["message"]) for frame in frames if frame["by"]} <= set(found)


@pytest.mark.parametrize("name", ["CCSDS", "CCSDS uninverted", "NASA-DSN", "NASA-DSN uninverted"])
def test_the_inner_codes_have_the_names_of_gr_satellites(their_deframer, name):
    link = {"depth": 2, "inner": name.lower().replace(" ", "-")}
    messages, values = transmission(3, noise=0.3, **link)
    deframer = their_deframer(frame_size=446, rs_interleaving=2, convolutional=name)
    assert messages[1].tobytes() in received_live(deframer, values, 2)
