import gc
import itertools
import pickle
import weakref

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import rslist
from rslist import Code, Decoder
from words import CODES, SMALL, damaged, random_messages

every_code = pytest.mark.parametrize("code", CODES.values(), ids=CODES)
CCSDS = CODES["ccsds"]


@every_code
@pytest.mark.parametrize("depth", [1, 3])
def test_errors_are_corrected(rng, code, depth):
    messages = random_messages(rng, code, 2, 3, depth=depth)
    sent = code.encode(messages, depth=depth)
    received = damaged(rng, code, sent, code.unique_radius, depth)
    before = received.copy()
    result = Decoder(code, depth=depth).decode(received)
    assert_array_equal(received, before)
    assert_array_equal(result.words, sent)
    assert_array_equal(result.messages, messages)
    assert result.ok.tolist() == [[True] * 3] * 2
    assert result.errors.tolist() == [[depth * code.unique_radius] * 3] * 2
    assert result.verdicts.errors.shape == (2, 3, depth)
    assert np.isnan(result.confidence).all()


@every_code
def test_erasures_are_filled(rng, code):
    messages = random_messages(rng, code, 4)
    words = code.encode(messages).astype(np.int64)
    erased = rng.rand(4, code.positions).argsort() < code.distance - 1
    mask = erased.repeat(code.block_size, axis=-1)
    words[mask] = -1
    result = Decoder(code).decode(words, erasures=mask)
    assert_array_equal(result.messages, messages)
    assert result.errors.tolist() == [0] * 4


def test_one_mask_serves_every_word(rng):
    messages = random_messages(rng, SMALL, 2, 3)
    words = SMALL.encode(messages)
    words[..., :10] = 0
    assert_array_equal(Decoder(SMALL).decode(words, [1] * 10 + [0] * 10).messages, messages)


def test_a_failed_word_is_left_as_received(rng):
    sent = CCSDS.encode(random_messages(rng, CCSDS, 2, depth=2), depth=2)
    received = damaged(rng, CCSDS, sent, 3, depth=2)
    received[1, 1::2] = rng.randint(0, 256, 255)
    result = Decoder(CCSDS, depth=2).decode(received)
    assert not result
    assert result.ok.tolist() == [True, False]
    assert result.errors.tolist() == [6, 3]
    assert result.verdicts.status.tolist() == [["decoded", "decoded"], ["decoded", "failed"]]
    assert_array_equal(result.words[1, ::2], sent[1, ::2])
    assert_array_equal(result.messages[1, 1::2], received[1, 1:446:2])


def test_bytes_decode_as_an_array_does(rng):
    for code, depth in ((CCSDS, 1), (CCSDS, 2), (CODES["reversed"], 1)):
        message = random_messages(rng, code, depth=depth)
        packet = bytes(damaged(rng, code, code.encode(message, depth=depth), 5, depth))
        before = packet.hex()
        result = Decoder(code, depth=depth).decode(packet)
        assert (bytes(result.messages), packet.hex()) == (bytes(message), before)
        assert (result.ok, result.ok.shape, result.errors) == (True, (), 5 * depth)
        assert (result.words.dtype, result.words.flags.writeable) == (np.uint8, True)


def test_lists_are_those_of_brute_force(rng):
    code = Code.evaluation(11, 3, range(11))
    codewords = code.encode(list(itertools.product(range(11), repeat=3)))
    words = rng.randint(0, 11, (4, 5, 11))
    lists = Decoder(code, radius=6).list(words)
    for index in np.ndindex(4, 5):
        found = lists[index[0]][index[1]]
        near = codewords[(codewords != words[index]).sum(axis=1) <= 6]
        assert sorted(each.codeword.tolist() for each in found) == sorted(near.tolist())
        for each in found:
            assert_array_equal(each.positions, np.flatnonzero(each.codeword != words[index]))
            assert_array_equal(each.message, each.codeword[:3])
        assert found.best is (found[0] if found.ok else None)


def test_a_frame_has_a_list_for_each_word(rng):
    messages = random_messages(rng, SMALL, depth=3)
    lists = Decoder(SMALL, depth=3).list(SMALL.encode(messages, depth=3))
    assert_array_equal([each.best.message for each in lists], messages.reshape(10, 3).T)


def test_accept_chooses_among_the_candidates():
    code = Code.evaluation(7, 2, range(7))
    word = [0, 0, 0, 1, 1, 1, 2]
    assert Decoder(code, radius=4).decode(word).verdicts.status == "ambiguous"
    decoder = Decoder(code, radius=4, accept=lambda message: (message == 1).all(), threads=2)
    assert decoder.decode([word] * 50).messages.tolist() == [[1, 1]] * 50
    assert sum(each.accepted for each in decoder.list(word)) == 1


@pytest.mark.parametrize("threads", [1, 3])
def test_an_exception_of_accept_reaches_the_caller(threads):
    decoder = Decoder(SMALL, accept=lambda message: 1 / int(message[0]), threads=threads)
    with pytest.raises(ZeroDivisionError):
        decoder.decode(np.zeros((200, 20), int))
    assert decoder.decode(SMALL.encode([1] * 10))


def test_a_cycle_through_accept_is_collected():
    class Station:
        def __init__(self):
            self.decoder = Decoder(SMALL, accept=self.accept)

        def accept(self, message):
            return True

    station = weakref.ref(Station())
    gc.collect()
    assert station() is None


def test_a_crc_lets_decoding_reach_further(rng):
    code = Code.cyclic(256, 30, 22)
    messages = rslist.append_crc("crc32", rng.randint(0, 256, (8, 18)))
    received = damaged(rng, code, code.encode(messages), 5)
    assert not Decoder(code).decode(received).ok.any()
    assert_array_equal(Decoder(code, crc="crc32", radius=5).decode(received).messages, messages)


def test_constant_words_can_be_refused():
    assert Decoder(CCSDS).decode(bytes(255))
    assert not Decoder(CCSDS, reject_constant=True).decode(bytes(255))


def test_a_short_frame_is_a_shortened_word(rng):
    message = rng.randint(0, 256, 40)
    word = rslist.Encoder(CCSDS, short_frames=True).encode(message)
    assert_array_equal(word, CCSDS.shortened(72).encode(message))
    word[:16] ^= 1
    decoder = Decoder(CCSDS, short_frames=True)
    assert_array_equal(decoder.decode(bytes(word)).messages, message)
    assert_array_equal(decoder.decode_soft(1.0 - 2 * np.unpackbits(word)).messages, message)
    with pytest.raises(rslist.Error, match="even a short one"):
        decoder.decode(bytes(32))


@pytest.mark.parametrize("size", [0, 1, 29, 30, 31, 95])
def test_any_stream_goes_round(rng, size):
    data = rng.randint(0, 256, size)
    stream = rslist.Encoder(SMALL, depth=3).encode_stream(data)
    mask = np.arange(stream.size) % 60 < 12
    stream[mask] = 0
    result = Decoder(SMALL, depth=3).decode_stream(stream, erasures=mask)
    assert_array_equal(result.messages, data)
    assert (result.ok.tolist(), result.cut_off) == ([True] * -(-size // 30), False)


def test_decoders_encoders_results_and_errors_pickle(rng):
    encoder = pickle.loads(pickle.dumps(rslist.Encoder(SMALL, depth=2)))
    decoder = pickle.loads(pickle.dumps(Decoder(SMALL, depth=2, radius=1)))
    assert repr(decoder) == f"Decoder({SMALL!r}, depth=2, radius=1)"
    messages = random_messages(rng, SMALL, 3, depth=2)
    result = pickle.loads(pickle.dumps(decoder.decode(encoder.encode(messages))))
    assert_array_equal(result.messages, messages)
    assert result.verdicts.radius.tolist() == [[1, 1]] * 3
    error = pickle.loads(pickle.dumps(rslist.Error("text", "limit")))
    assert (str(error), error.kind) == ("text", "limit")
