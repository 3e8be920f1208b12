import binascii
import copy
import pickle
import zlib
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import rslist
from rslist import Code, Field
from words import CODES, SMALL, random_messages

every_code = pytest.mark.parametrize("code", CODES.values(), ids=CODES)


def test_an_evaluation_code_is_its_definition(rng):
    p, points, multipliers = 2**59 - 55, [0, 5, 2**58, 7, 11], [1, 2, 3, 2**57, 5]
    code = Code.evaluation(p, 3, points, multipliers=multipliers, systematic=False)
    f = random_messages(rng, code).tolist()
    word = [v * (f[0] + f[1] * x + f[2] * x * x) % p for x, v in zip(points, multipliers)]
    assert code.encode(f).tolist() == word


def test_a_folded_code_is_its_definition():
    code = Code.folded(257, 16, 2, fold=4, variables=2, alpha=5)
    assert code.encode([3, 7]).tolist() == [(3 + 7 * 5**i) % 257 for i in range(16)]
    assert (code.family, code.block_size, code.positions) == ("folded", 4, 4)


def test_layout_steps_do_what_they_say(rng):
    message = random_messages(rng, SMALL)
    message[:2] = 0
    word = SMALL.encode(message)
    assert_array_equal(SMALL.shortened(18).encode(message[2:]), word[2:])
    assert_array_equal(SMALL.masked([1, 2]).encode(message) ^ word, [0] * 18 + [1, 2])
    assert_array_equal(SMALL.omitting(punctured=[19], zeros=[0]).encode(message[1:]), word[1:19])
    assert_array_equal(SMALL.ordered("reversed").encode(message[::-1]), word[::-1])
    assert_array_equal(SMALL.ordered("parity_first").encode(message), np.roll(word, 10))
    assert_array_equal(SMALL.with_parity(range(0, 20, 2)).encode(message)[1::2], message)


def test_frames_are_interleaved_by_symbol(rng):
    messages = random_messages(rng, SMALL, 3)
    frame = SMALL.encode(messages).T.ravel()
    assert_array_equal(SMALL.encode(messages.T.ravel(), depth=3), frame)
    assert_array_equal(CODES["blocks"].encode(messages.ravel(), depth=3), frame)


@every_code
def test_messages_come_back(rng, code):
    messages = random_messages(rng, code, 2, 3, depth=2)
    encoder = rslist.Encoder(code, depth=2, threads=2)
    words = encoder.encode(messages)
    assert (words.shape, words.dtype) == ((2, 3, 2 * code.n), code.dtype)
    assert_array_equal(code.extract_messages(words, depth=2), messages)
    assert_array_equal(encoder.extract_messages(words), messages)


@every_code
def test_pickles_copies_and_reprs_make_the_same_code(rng, code):
    messages = random_messages(rng, code, depth=2)
    twins = [pickle.loads(pickle.dumps(code, protocol)) for protocol in (0, 2, 5)]
    for twin in [*twins, copy.deepcopy(code), eval(repr(code)), code.with_kernel("portable")]:
        assert twin == code
        assert hash(twin) == hash(code)
        assert_array_equal(twin.encode(messages, depth=2), code.encode(messages, depth=2))
    assert sum(code == other for other in CODES.values()) == 1


def test_stored_pickles_open():
    # Never write this file again: a new format gets a file of its own.
    stored = pickle.loads(Path(__file__).with_name("codes-1.pickle").read_bytes())
    assert len(stored) == 17
    for code, field, message, frame in stored:
        assert code.field == field
        assert code.encode(message, depth=2).tolist() == frame


def test_a_pickle_from_a_later_release_is_refused():
    text = pickle.dumps(Code.named("ccsds"), 0)
    with pytest.raises(rslist.Error, match=r"format 2.*upgrade"):
        pickle.loads(text.replace(b"I1\n", b"I2\n"))
    with pytest.raises(rslist.Error, match="step 'renamed'"):
        pickle.loads(text.replace(b"named", b"renamed"))


def test_reprs_are_short():
    code = Code.evaluation(65537, 5, np.arange(0, 60000, 7))
    assert len(repr(code)) < 100
    assert repr(Code.evaluation(64, 5, range(64))).endswith("k=5, points=range(0, 64))")


def test_every_preset_and_alias_is_known():
    for preset in rslist.presets():
        assert {Code.named(name).n for name in (preset.name.upper(), *preset.aliases)} == {
            Code.named(preset.name).n
        }


def test_kernels():
    assert Code.named("ccsds").kernel == rslist.default_kernel()
    kernels = rslist.available_kernels()
    assert [SMALL.with_kernel(kernel).shortened(15).kernel for kernel in kernels] == kernels


def test_fields():
    sizes = [4, 256, 257, 65536, 65537, 2**59 - 55]
    assert [Field.of(size).dtype.itemsize for size in sizes] == [1, 1, 2, 2, 4, 8]
    assert Field.of(256) == Field.binary(8, 0x11D) != Field.binary(8, 0x187)


def test_crcs_agree_with_the_standard_library(rng):
    rows = rng.randint(0, 256, (2, 3, 9), np.uint8)
    references = {
        "crc32": lambda data: zlib.crc32(data).to_bytes(4, "little"),
        "CRC32-be": lambda data: zlib.crc32(data).to_bytes(4, "big"),
        "crc16-ccsds": lambda data: binascii.crc_hqx(data, 0xFFFF).to_bytes(2, "big"),
    }
    for name, check in references.items():
        messages = rslist.append_crc(name, rows)
        assert bytes(messages[1, 2]) == bytes(rows[1, 2]) + check(bytes(rows[1, 2]))
        messages[0, 1, 4] ^= 1
        assert rslist.crc_matches(name, messages).tolist() == [[True, False, True], [True] * 3]
    assert bytes(rslist.append_crc("crc32", b"")) == bytes(4)
    assert not rslist.crc_matches("crc32", b"")
    assert rslist.crc_matches("crc32", np.empty((0, 9), int)).shape == (0,)
