import numpy as np
import pytest
from numpy.testing import assert_array_equal

from rslist import Decoder
from words import CODES, SMALL, bpsk, damaged, random_messages

CODE = CODES["shortened"]


@pytest.fixture
def rescued(rng):
    """Messages, and samples in which 20 symbols of each word are weakly wrong."""
    messages = random_messages(rng, CODE, 2, 2)
    samples = bpsk(rng, CODE.encode(messages), 0.1)
    samples[..., :160:8] *= -0.1
    return messages, samples


FORMS = {
    "float32": lambda x: x,
    "float16": lambda x: x.astype(np.float16),
    "long double": lambda x: x.astype(np.longdouble),
    "big-endian": lambda x: x.astype(">f8"),
    "little-endian": lambda x: x.astype(np.dtype("f4").newbyteorder("<")),
    "int8": lambda x: (40 * x).astype(np.int8),
    "uint8": lambda x: (128 + 40 * x).round().astype(np.uint8),
    "big-endian int16": lambda x: (9000 * x).astype(">i2"),
    "int64": lambda x: (1e15 * x).astype(np.int64),
    "strided": lambda x: np.asfortranarray(x.repeat(2, axis=-1))[..., ::2],
    "unaligned": lambda x: np.frombuffer(b"\0" + x.tobytes(), "f4", offset=1).reshape(x.shape),
    "list": lambda x: x.tolist(),
    "an axis of bits": lambda x: x.reshape(2, 2, -1, 8),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_samples_in_any_form(rescued, form):
    messages, samples = rescued
    result = Decoder(CODE).decode_soft(form(samples))
    assert_array_equal(result.messages, messages)
    assert result.errors.tolist() == [[20, 20]] * 2
    assert (result.confidence > 0.99).all()


def test_ratios_of_the_other_sign_and_their_lists(rescued):
    messages, samples = rescued
    decoder = Decoder(CODE)
    assert_array_equal(decoder.decode_soft(-8 * samples, "llr", positive=1).messages, messages)
    best = decoder.list_soft(samples)[1][0].best
    assert_array_equal(best.message, messages[1, 0])
    assert best.positions == tuple(range(20))


def test_booleans_are_hard_bits(rng):
    word = CODE.encode(random_messages(rng, CODE))
    result = Decoder(CODE).decode_soft(np.unpackbits(word).view(bool), positive=1)
    assert_array_equal(result.words, word)


@pytest.mark.parametrize("kind", ["probabilities", "powers"])
@pytest.mark.parametrize("name", ["nibbles", "929"])
def test_rows(rng, name, kind):
    code = CODES[name]
    sent = code.encode(random_messages(rng, code, 3))
    received = damaged(rng, code, sent, code.unique_radius + 1)
    symbols = np.arange(code.field.size)
    rows = 20.0 * (received[..., None] == symbols) + 18 * (sent[..., None] == symbols)
    rows += rng.exponential(1e-3, rows.shape)
    for values in (rows, rows.reshape(3, -1)):
        result = Decoder(code, max_false_accept=1e-3).decode_soft(values, kind)
        assert_array_equal(result.words, sent)


def test_reliabilities(rng):
    sent = CODE.encode(random_messages(rng, CODE, 3))
    received = damaged(rng, CODE, sent, 22)
    received[2] = rng.randint(0, 256, CODE.n)
    before = received.copy()
    sureness = (received == sent) + rng.rand(3, CODE.n)
    result = Decoder(CODE, effort=1).decode_soft(sureness, "reliabilities", symbols=received)
    assert_array_equal(received, before)
    assert_array_equal(result.words, [sent[0], sent[1], received[2]])
    assert result.ok.tolist() == [True, True, False]


def test_a_lost_word_gives_its_hard_decisions(rng):
    sent = SMALL.encode(random_messages(rng, SMALL, 3, depth=2), depth=2)
    received = sent.copy()
    received[1, 1::2] = rng.randint(0, 256, 20)
    samples = bpsk(rng, received, 0.1)
    mask = np.zeros(sent.shape, bool)
    mask[:, 2:4] = True
    samples[:, 16:32] = np.nan
    received[1, 3] = 0
    result = Decoder(SMALL, depth=2, effort=0).decode_soft(samples, erasures=mask)
    assert result.verdicts.ok.tolist() == [[True, True], [True, False], [True, True]]
    assert_array_equal(result.words, received)
    assert np.isnan(result.confidence).tolist() == [False, True, False]
