"""Whatever the caller gives, the result is right or an Error names the fault."""

import array
import ctypes

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import rslist
from rslist import Code, Decoder, Field, Receiver, Transmitter
from words import CODES, SMALL, damaged, random_messages

NIBBLES = CODES["nibbles"]
INTEGERS = [order + kind + size for order in "<>" for kind in "iu" for size in "1248"]


def read_only(x):
    return np.frombuffer(x.tobytes(), x.dtype).reshape(x.shape)


FORMS = {
    **{dtype: lambda x, dtype=dtype: x.astype(dtype) for dtype in INTEGERS},
    "read-only": read_only,
    "fortran": np.asfortranarray,
    "strided": lambda x: x.astype(">i4").repeat(3, axis=1)[:, ::3],
    "backwards": lambda x: x[::-1, ::-1].copy()[::-1, ::-1],
    "unaligned": lambda x: np.frombuffer(b"\0" + x.astype("u2").tobytes(), "u2", offset=1).reshape(
        x.shape
    ),
    "objects": lambda x: x.astype(object),
    "subclass": lambda x: x.view(np.recarray),
    "lists": lambda x: x.tolist(),
    "mixed scalars": lambda x: [(np.uint64(row[0]), *map(np.int8, row[1:])) for row in x],
    "rows": list,
    "memoryview": memoryview,
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
@pytest.mark.parametrize("code", [NIBBLES, Code.cyclic(512, 6, 2)], ids=str)
def test_symbols_in_any_form(rng, code, form):
    messages = rng.randint(0, 16, (3, code.k)).astype(code.dtype)
    sent = code.encode(messages)
    assert_array_equal(code.encode(form(messages)), sent)
    received = damaged(rng, NIBBLES, sent, 5) if code is NIBBLES else sent % 128
    expected = Decoder(code).decode(received)
    result = Decoder(code).decode(form(received))
    assert_array_equal(result.words, expected.words)
    assert_array_equal(result.ok, expected.ok)
    assert result.words.dtype == code.dtype


def test_other_containers():
    word = NIBBLES.encode([1, 2, 3, 4, 5])
    for message in (
        range(1, 6),
        b"\1\2\3\4\5",
        bytearray(range(1, 6)),
        memoryview(b"\1\0\2\0\3\0\4\0\5")[::2],
        array.array("q", range(1, 6)),
        (ctypes.c_short * 5)(1, 2, 3, 4, 5),
    ):
        assert_array_equal(NIBBLES.encode(message), word)
    assert_array_equal(Decoder(NIBBLES).decode([bytes(word)] * 2).words, [word] * 2)
    assert_array_equal(Decoder(NIBBLES).decode(np.broadcast_to(word, (2, 15))).words, [word] * 2)


@pytest.mark.parametrize("leading", [(0,), (3, 0), (0, 2)])
@pytest.mark.parametrize("name", ["nibbles", "reversed"])
def test_empty_arrays(name, leading):
    code = CODES[name]
    words = code.encode(np.empty((*leading, code.k)))
    decoder = Decoder(code, threads=2)
    soft = decoder.decode_soft(np.empty((*leading, code.n * code.field.bits)))
    for result in (decoder.decode(words, erasures=words > 0), soft):
        assert result.messages.shape == (*leading, code.k)
        assert result.ok.shape == result.errors.shape == result.confidence.shape == leading
    assert decoder.list(words) == np.empty(leading).tolist()
    assert Receiver(SMALL).push([]) == []
    assert Transmitter(SMALL).push([]).size == 0


@pytest.mark.parametrize("name", ["ccsds", "nibbles", "929", "16 bits", "59 bits"])
def test_no_value_is_wrapped(rng, name):
    code = CODES[name]
    decoder = Decoder(code)
    word = code.encode(random_messages(rng, code, 2)).tolist()
    size = code.field.size
    for value in (-1, -128, -(2**63), size, 2**32 * size + 1, 2**63, 2**64 - 1, 2**64, -(2**64)):
        word[1][2] = value
        forms = [word]
        for dtype in INTEGERS:
            if np.iinfo(dtype).min <= value <= np.iinfo(dtype).max:
                forms.append(np.zeros((2, code.n), dtype))
                forms[-1][1, 2] = value
        for form in forms:
            with pytest.raises(rslist.Error, match=rf"words\[1, 2\] is {value}, but") as caught:
                decoder.decode(form)
            assert caught.value.kind == "value"


DECODER = Decoder(SMALL)
WORD = np.zeros(20, np.uint8)
SAMPLES = np.ones(160)
REFUSALS = [
    ("must have 20; for a shortened", lambda: DECODER.decode(bytes(19))),
    ("reshape", lambda: DECODER.decode(bytes(40))),
    ("has 0 symbols", lambda: DECODER.decode(b"")),
    ("has 0 symbols", lambda: DECODER.decode([])),
    ("has 3 symbols", lambda: DECODER.decode(np.zeros((20, 3), int))),
    ("Code.shortened", lambda: Decoder(SMALL, short_frames=True).decode(np.zeros((4, 15), int))),
    ("decode_soft", lambda: DECODER.decode(np.zeros(20))),
    ("not float64", lambda: DECODER.decode([0.5] * 20)),
    ("not bool", lambda: DECODER.decode([True] * 20)),
    ("not object", lambda: DECODER.decode([None] * 20)),
    ("not str", lambda: DECODER.decode(["0"] * 20)),
    ("must be an array", lambda: DECODER.decode("0" * 20)),
    ("must be an array", lambda: DECODER.decode(None)),
    ("must be an array", lambda: DECODER.decode(7)),
    ("must be an array", lambda: DECODER.decode(iter(WORD))),
    ("one length", lambda: DECODER.decode([bytes(20), bytes(19)])),
    ("masked array", lambda: DECODER.decode(np.ma.array(WORD))),
    ("is 16, but", lambda: Decoder(NIBBLES).decode(bytes([16] * 15))),
    ("is wider", lambda: CODES["16 bits"].encode(bytes(20))),
    ("is wider", lambda: CODES["16 bits"].encode([bytes(20)])),
    ("is wider", lambda: CODES["16 bits"].encode(memoryview(bytes(20)))),
    ("isin", lambda: DECODER.decode(WORD, erasures=[3, 4])),
    ("a mask of", lambda: DECODER.decode(WORD, erasures=[1])),
    ("a mask of", lambda: DECODER.decode(WORD, erasures=True)),
    ("a mask of", lambda: DECODER.decode(WORD, erasures=np.zeros((2, 20), bool))),
    ("flat", lambda: DECODER.decode_stream([WORD])),
    ("must end in 160", lambda: DECODER.decode_soft(SAMPLES[1:])),
    ("frombuffer", lambda: DECODER.decode_soft(bytes(160))),
    ("not complex", lambda: DECODER.decode_soft(1j * SAMPLES)),
    ("NaN|nan", lambda: DECODER.decode_soft(np.nan * SAMPLES)),
    ("one of 'samples'", lambda: DECODER.decode_soft(SAMPLES, "bits")),
    ("positive is -1", lambda: DECODER.decode_soft(SAMPLES, positive=-1)),
    ("only together", lambda: DECODER.decode_soft(WORD, "reliabilities")),
    ("symbols has", lambda: DECODER.decode_soft(WORD, "reliabilities", symbols=[WORD])),
    ("for bits", lambda: Decoder(CODES["929"]).decode_soft(SAMPLES)),
    ("no soft input", lambda: Decoder(CODES["folded"]).decode_soft(SAMPLES)),
    ("no option 'efort'", lambda: Decoder(SMALL, efort=1)),
    ("effort", lambda: Decoder(SMALL, effort=5)),
    ("effort is 4294967296", lambda: Decoder(SMALL, effort=2**32)),
    ("an integer", lambda: Decoder(SMALL, radius=2.5)),
    ("an integer", lambda: Decoder(SMALL, radius=True)),
    ("0 or more", lambda: Decoder(SMALL, threads=-1)),
    ("thread count", lambda: Decoder(SMALL, threads=10**6)),
    ("depth is 0", lambda: Decoder(SMALL, depth=0)),
    ("depth is 1099511627776", lambda: SMALL.encode(WORD, depth=2**40)),
    ("16610 bits", lambda: Decoder(SMALL, seed=10**5000)),
    ("real number", lambda: Decoder(SMALL, max_seconds=10**400)),
    ("real number", lambda: Decoder(SMALL, lambda_="3")),
    ("nan", lambda: Decoder(SMALL, max_false_accept=np.nan)),
    ("True or False", lambda: Decoder(SMALL, bursts="no")),
    ("a function", lambda: Decoder(SMALL, accept=1)),
    ("one of 'auto'", lambda: Decoder(SMALL, mode="fast")),
    ("crc32", lambda: Decoder(SMALL, crc="md5")),
    ("radius", lambda: rslist.plan(SMALL, radius=19)),
    ("kind is 'bits'", lambda: rslist.plan_soft(SMALL, "bits")),
    ("a Code", lambda: Decoder(255)),
    ("Code.named", lambda: Code(255, 223)),
    ("'nothing'", lambda: Code.named("nothing")),
    ("ASCII", lambda: Code.named("\udc80")),
    ("ASCII", lambda: Code.named("ccsds\0")),
    ("prime", lambda: Code.cyclic(100, 9, 3)),
    ("an integer", lambda: Code.cyclic("2^8", 9, 3)),
    ("reducible", lambda: Field.binary(8, 0x101)),
    (r"points\[1\] is -1", lambda: Code.evaluation(7, 1, [0, -1])),
    ("flat list", lambda: Code.evaluation(7, 1, [[0, 1]])),
    ("is empty", lambda: Code.evaluation(7, 1, [0, 1], multipliers=[])),
    ("one of 'reversed'", lambda: SMALL.ordered("backwards")),
    ("kernel is 'sse'", lambda: SMALL.with_kernel("sse")),
    ("no option 'effort'", lambda: Transmitter(SMALL, effort=1)),
    ("hexadecimal", lambda: Transmitter(SMALL, marker="1acffc1g")),
    ("write 'none'", lambda: Receiver(SMALL, randomiser=None)),
    ("multiple of 10", lambda: Transmitter(SMALL).push(bytes(11))),
    ("last axis", lambda: Transmitter(SMALL).push(np.zeros((10, 2), int))),
    ("qpsk=True", lambda: Receiver(SMALL).push(1j * SAMPLES)),
    ("flat", lambda: Receiver(SMALL).push([SAMPLES])),
    (r"GF\(2\^8\)", lambda: Receiver(NIBBLES)),
    ("is 256", lambda: rslist.append_crc("crc32", [256])),
]


@pytest.mark.parametrize(("text", "call"), REFUSALS, ids=[text for text, _ in REFUSALS])
def test_refusals(text, call):
    with pytest.raises(rslist.Error, match=text):
        call()


def test_numpy_scalars_serve_as_numbers():
    code = Code.cyclic(np.int16(256), np.uint8(20), np.array(10), dual_basis=np.False_)
    assert repr(code) == repr(SMALL)
    assert rslist.plan(code, radius=np.int8(3), max_seconds=np.float32(1)).radius == 3


def test_names_may_be_typed_loosely():
    assert Code.named(" CCSDS\r\n") == Code.named("ccsds")
    assert Code.named("ccsds_conventional") == Code.named("ccsds-conventional")
