"""The encoder and decoder blocks, in running flowgraphs."""

import numpy as np
import pytest

import rslist
from flowgraphs import ours, pdu, pmt, through


def random_symbols(count, size=256):
    return np.random.default_rng(count).integers(size, size=count)


def damaged(word, errors):
    word = word.copy()
    word[: 3 * errors : 3] ^= 0x15
    return word


def samples_of(word):
    return 2.0 * np.unpackbits(word) - 1


@pytest.mark.parametrize(("depth", "length"), [(1, 223), (1, 114), (1, 1), (5, 1115), (4, 400)])
def test_a_message_goes_round_with_its_metadata(depth, length):
    message = random_symbols(length)
    tags = {"station": "north", "pass": 7}
    [(metadata, frame)] = through(ours.encoder("ccsds", depth=depth), [pdu(message, **tags)])
    assert metadata == tags
    code = rslist.Code.named("ccsds").shortened(length // depth + 32)
    assert frame.tolist() == code.encode(message, depth=depth).tolist()

    block = ours.decoder("ccsds", depth=depth)
    [(metadata, decoded)] = through(block, [pdu(damaged(frame, 11), **tags, errors=99)])
    assert metadata == {**tags, "errors": 11}
    assert decoded.tolist() == message.tolist()
    assert (block.delivered, block.dropped) == (1, 0)


def test_wide_symbols_travel_in_wide_vectors():
    code = rslist.Code.cyclic(1024, 100, 80)
    message = random_symbols(80, 1024)
    [(_, frame)] = through(ours.encoder(code), [pdu(message, "u16")])
    [(_, decoded)] = through(ours.decoder(code), [pdu(damaged(frame, 10), "u16")])
    assert decoded.dtype == np.uint16
    assert decoded.tolist() == message.tolist()


@pytest.mark.parametrize("kind", ["f32", "f64"])
@pytest.mark.parametrize("length", [223, 100])
def test_soft_values_are_positive_for_one_and_reach_further(kind, length):
    message = random_symbols(length)
    word = rslist.Code.named("ccsds").shortened(length + 32).encode(message)
    samples = samples_of(word)
    samples[: 24 * 32 : 32] *= -0.05
    block = ours.decoder("ccsds")
    [(metadata, decoded)] = through(block, [pdu(np.packbits(samples > 0)), pdu(samples, kind)])
    assert metadata == {"errors": 24}
    assert decoded.tolist() == message.tolist()
    assert (block.delivered, block.dropped, block.failed) == (1, 1, 1)


def test_the_wrong_sign_is_named(capfd):
    message = random_symbols(188)
    inverted = pdu(-samples_of(rslist.Code.named("dvb").encode(message)), "f32")
    assert through(ours.decoder("dvb", effort=0), [inverted]) == []
    assert "positive=0" in "".join(capfd.readouterr())
    [(_, decoded)] = through(ours.decoder("dvb", positive=0), [inverted])
    assert decoded.tolist() == message.tolist()


def bad_messages():
    vector = pmt.init_u8vector(255, [0] * 255)
    return [
        pmt.PMT_NIL,
        pmt.PMT_T,
        pmt.intern("{text}"),
        vector,
        pmt.cons(pmt.PMT_NIL, pmt.PMT_NIL),
        pmt.cons(pmt.intern("metadata"), vector),
        pmt.cons(pmt.PMT_NIL, pmt.make_vector(255, pmt.from_long(0))),
        pdu(b""),
        pdu(bytes(256)),
        pdu(np.full(100, 256), "u16"),
        pdu(np.ones(100, complex), "c32"),
        pdu(np.full(1001, 0.5), "f32"),
    ]


def test_the_encoder_drops_and_counts_bad_pdus():
    block, bad = ours.encoder("ccsds"), bad_messages()
    [(_, frame)] = through(block, [*bad, pdu(b"still running")])
    assert frame.tobytes().startswith(b"still running")
    assert (block.delivered, block.dropped) == (1, len(bad))


def test_the_decoder_drops_and_counts_bad_pdus(capfd):
    block = ours.decoder("ccsds")
    bad = [*bad_messages(), pdu(bytes(32)), pdu(np.full(2040, np.nan), "f32")]
    noise = pdu(random_symbols(255))
    good = pdu(rslist.Code.named("ccsds").shortened(45).encode(b"still running"))
    [(_, decoded)] = through(block, [*bad, noise, good])
    assert decoded.tobytes() == b"still running"
    assert (block.delivered, block.dropped) == (1, len(bad) + 1)
    assert 1 <= "".join(capfd.readouterr()).count("dropped a bad PDU") <= 4


def test_an_exception_in_accept_costs_only_its_pdu():
    def accept(message):
        return 1 / int(message[0]) > 0

    words = rslist.Code.named("ccsds").encode(np.eye(2, 223, dtype=int)[::-1])
    block = ours.decoder("ccsds", accept=accept)
    [(_, decoded)] = through(block, [pdu(damaged(word, 1)) for word in words])
    assert (decoded[0], block.dropped) == (1, 1)


@pytest.mark.parametrize("block", [ours.encoder, ours.decoder, ours.receiver])
@pytest.mark.parametrize(
    ("code", "keywords"),
    [
        ("no such code", {}),
        ("ccsds", {"depth": 0}),
        ("ccsds", {"efort": 1}),
        ("ccsds", {"kind": "sample"}),
        ("ccsds", {"positive": -1}),
    ],
)
def test_bad_arguments_are_refused_before_the_flowgraph_runs(block, code, keywords):
    with pytest.raises(rslist.Error):
        block(code, **keywords)
