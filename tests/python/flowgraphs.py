"""Runs GNU Radio blocks for the tests."""

import importlib
import os
import time

import pytest


def need(module):
    """Imports a module, or skips the test unless RSLIST_REQUIRED_MODULES names the module."""
    if module in os.environ.get("RSLIST_REQUIRED_MODULES", "").split():
        return importlib.import_module(module)
    try:
        return importlib.import_module(module)
    except ImportError as error:
        pytest.skip(f"{module} cannot be imported: {error}", allow_module_level=True)


need("gnuradio")
gr, blocks, pmt = map(importlib.import_module, ["gnuradio.gr", "gnuradio.blocks", "pmt"])
ours = importlib.import_module("rslist.gnuradio")


def pdu(values, kind="u8", **metadata):
    values = list(values) if isinstance(values, bytes) else values.tolist()
    vector = getattr(pmt, f"init_{kind}vector")(len(values), values)
    return pmt.cons(pmt.to_pmt(metadata), vector)


def stored(store):
    """The metadata and the values of each PDU in a message_debug block."""
    messages = [store.get_message(i) for i in range(store.num_messages())]
    return [(pmt.to_python(pmt.car(m)) or {}, pmt.to_python(pmt.cdr(m))) for m in messages]


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "the flowgraph has stalled"
        time.sleep(0.002)


def through(block, messages):
    """What a PDU block makes of the messages."""
    graph, store = gr.top_block(), blocks.message_debug()
    graph.msg_connect((block, "out"), (store, "store"))
    total, earlier = block.delivered + block.dropped + len(messages), block.delivered
    graph.start()
    try:
        for message in messages:
            block.to_basic_block()._post(pmt.intern("in"), message)
        wait_until(lambda: block.delivered + block.dropped == total)
        wait_until(lambda: store.num_messages() == block.delivered - earlier)
    finally:
        graph.stop()
        graph.wait()
    return stored(store)


def received(block, values, chunk=4096):
    """What a block makes of a stream of floats, in a flowgraph that ends by itself."""
    graph, store = gr.top_block(), blocks.message_debug()
    graph.connect(blocks.vector_source_f(values.tolist()), block)
    graph.msg_connect((block, "out"), (store, "store"))
    graph.run(chunk)
    return stored(store)
