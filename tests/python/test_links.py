import numpy as np
import pytest
from numpy.testing import assert_array_equal

from rslist import LinkDecoder, Receiver, Transmitter
from words import CODES, random_messages

CODE = CODES["shortened"]
LINKS = [
    {},
    {"inner": "ccsds", "depth": 2},
    {"inner": "nasa-dsn", "differential": True, "randomiser": "ccsds-17"},
    {"inner": "ccsds", "rate": "3/4", "marker": "034776c7272895b0", "randomiser": "none"},
]


def sent(rng, link, count):
    messages = random_messages(rng, CODE, count, depth=link.get("depth", 1))
    transmitter = Transmitter(CODE, **link)
    return messages, np.concatenate([transmitter.push(messages), transmitter.flush()])


@pytest.mark.parametrize("link", LINKS, ids=str)
def test_frames_come_through_in_any_chunks(rng, link):
    messages, bits = sent(rng, link, 5)
    values = np.concatenate([np.zeros(100), 1 - 2.0 * bits]) + rng.normal(0, 0.4, bits.size + 100)
    receiver = Receiver(CODE, **link)
    chunks = np.split(values, [0, 0, 1, 700, 1500])
    frames = [frame for chunk in chunks for frame in receiver.push(chunk)] + receiver.flush()
    assert_array_equal([frame.message for frame in frames if frame], messages)
    assert_array_equal(frames[0].words, CODE.encode(messages[0], depth=link.get("depth", 1)))
    assert (frames[0].offset, frames[0].inverted) == (100, "differential" not in link)
    assert (receiver.values, receiver.frames_found, receiver.frames_decoded) == (values.size, 5, 5)
    assert receiver.likelier_link() is None


@pytest.mark.parametrize("link", LINKS, ids=str)
def test_the_transmitter_sends_what_the_command_does(rng, command, link):
    messages, bits = sent(rng, link, 3)
    flags = " ".join(f"--{key} {value}" for key, value in link.items())
    flags = flags.replace("depth", "interleave").replace(" True", "")
    line = f"transmit --code ccsds-conventional -n 60 --format bits {flags}"
    assert command(line, messages.tobytes()).stdout == bits.tobytes()


@pytest.mark.parametrize("link", LINKS, ids=str)
def test_a_frame_whose_start_is_known(rng, link):
    messages, bits = sent(rng, link, 1)
    frame = LinkDecoder(CODE, **link).decode(2.0 * bits - 1 + rng.normal(0, 0.4, bits.size))
    assert frame.ok
    assert_array_equal(frame.message, messages[0])


@pytest.mark.parametrize("dtype", [np.complex64, ">c16"])
def test_complex_qpsk_symbols(rng, dtype):
    messages, bits = sent(rng, {"inner": "ccsds"}, 3)
    symbols = 1j * ((2.0 * bits[::2] - 1) + 1j * (2.0 * bits[1::2] - 1))
    receiver = Receiver(CODE, inner="ccsds", qpsk=True, threads=2)
    frames = receiver.push(symbols.astype(dtype).repeat(2)[::2]) + receiver.flush()
    assert_array_equal([frame.message for frame in frames], messages)


@pytest.mark.parametrize(
    "marker",
    [
        {"marker": "00eb90"},
        {"marker": "0x00EB90"},
        {"marker": " 00 EB 90\r\n"},
        {"marker": b"\x00\xeb\x90"},
        {"marker": 0xEB90, "marker_bits": 24},
    ],
    ids=str,
)
def test_a_marker_keeps_its_leading_zeros(marker):
    bits = Transmitter(CODE, randomiser="none", **marker).push(bytes([7] * CODE.k))
    assert np.packbits(bits)[:4].tobytes().hex() == "00eb9007"


def test_accept_can_refuse_a_frame(rng):
    messages, bits = sent(rng, {}, 3)
    receiver = Receiver(CODE, effort=0, accept=lambda message: (message != messages[1]).any())
    frames = receiver.push(bits) + receiver.flush()
    assert [(frame.ok, frame.errors) for frame in frames] == [
        (True, (0,)),
        (False, (None,)),
        (True, (0,)),
    ]
