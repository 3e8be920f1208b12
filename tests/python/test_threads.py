"""Threads, signals, forks and exits. A case that could hang or crash has a process of its own."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import rslist
from rslist import Code, Decoder, Receiver, Transmitter
from words import CODES, SMALL, bpsk, damaged, random_messages

# Each of these takes hours on a random word.
ENDLESS = {"max_seconds": 1e7, "max_memory": 2**40}
SEARCH = {"code": "ccsds", "mode": "search", "radius": 21, **ENDLESS}


def run_alone(program):
    """What it prints. It must exit with status 0."""
    line = [sys.executable, "-c", f"import numpy as np, rslist\n{program}"]
    return subprocess.run(line, stdout=subprocess.PIPE, check=True, text=True, timeout=300).stdout


@pytest.fixture
def ctrl_c():
    """Gives a function that has a signal raise KeyboardInterrupt after some CPU seconds."""
    signal.signal(signal.SIGPROF, signal.default_int_handler)
    yield lambda seconds: signal.setitimer(signal.ITIMER_PROF, seconds)
    signal.setitimer(signal.ITIMER_PROF, 0)


def test_threads_that_share_objects_get_their_own_results(rng):
    code = CODES["shortened"]
    decoder = Decoder(code, threads=2, accept=lambda message: True)
    jobs = [random_messages(rng, code, size) for size in rng.randint(1, 100, 40)]

    def round_trip(messages):
        words = damaged(np.random.RandomState(0), code, code.encode(messages), 9)
        soft = decoder.decode_soft(bpsk(np.random.RandomState(0), words[0], 0.1))
        return decoder.decode(words).messages, soft.messages, decoder.list(words[0]).best.message

    with ThreadPoolExecutor(4) as pool:
        for messages, (hard, soft, listed) in zip(jobs, pool.map(round_trip, jobs)):
            assert_array_equal(hard, messages)
            assert_array_equal([soft, listed], [messages[0]] * 2)


def test_threads_that_share_a_link_lose_no_frame(rng):
    transmitter, receiver = Transmitter(SMALL), Receiver(SMALL)
    messages = random_messages(rng, SMALL, 200)
    with ThreadPoolExecutor(4) as pool:
        batches = [*pool.map(lambda one: receiver.push(transmitter.push(one)), messages)]
    frames = [frame for batch in [*batches, receiver.flush()] for frame in batch]
    assert sorted(bytes(frame.message) for frame in frames) == sorted(map(bytes, messages))


@pytest.mark.parametrize("threads", [1, 2])
def test_accept_cannot_use_its_own_decoder(threads):
    decoder = Decoder(SMALL, threads=threads, accept=lambda message: decoder.decode(bytes(20)))
    with pytest.raises(rslist.Error, match="in the middle of a call"):
        decoder.decode(np.zeros((100, 20), int))


def test_ctrl_c_stops_one_word_while_other_threads_run(rng):
    decoder = Decoder(**SEARCH)
    word = rng.bytes(255)

    def interrupt():
        # It gets this far only if the decoder has let go of the GIL.
        started.wait()
        for _ in range(50):
            threading.Event().wait(0.001)
        signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    started = threading.Event()
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        started.set()
        decoder.decode(word)
    signal.signal(signal.SIGINT, previous)
    assert decoder.decode(bytes(255))


@pytest.mark.parametrize(
    "arguments",
    [
        {**SEARCH, "threads": 3},
        {"code": Code.cyclic(256, 255, 127), "mode": "wu", "radius": 75, "solver": "koetter"},
        {"code": Code.cyclic(256, 255, 127), "mode": "gs", "radius": 75, "solver": "approximant"},
        {"code": Code.cyclic(257, 256, 128), "mode": "gs", "radius": 74, "solver": "hankel"},
    ],
    ids=["threads", "koetter", "approximant", "hankel"],
)
def test_a_signal_stops_a_long_call(rng, ctrl_c, arguments):
    decoder = Decoder(**{**ENDLESS, **arguments})
    words = rng.randint(0, 256, (10000, decoder.frame_length))
    with pytest.raises(KeyboardInterrupt):
        ctrl_c(0.1)
        decoder.list(words)


def test_an_interrupted_receiver_goes_on_where_it_stopped(rng, ctrl_c):
    code = CODES["shortened"]
    bits = Transmitter(code, inner="ccsds").push(random_messages(rng, code, 300))
    values = 2.0 * bits - 1 + rng.normal(0, 1.0, bits.size)
    whole, receiver = (Receiver(code, inner="ccsds", effort=1) for _ in range(2))
    with pytest.raises(KeyboardInterrupt):
        ctrl_c(0.01)
        receiver.push(values)
    frames = receiver.push(values[receiver.values :]) + receiver.flush()
    assert [(frame.offset, frame.ok, bytes(frame.message)) for frame in frames] == [
        (frame.offset, frame.ok, bytes(frame.message))
        for frame in whole.push(values) + whole.flush()
    ]


def test_a_decoder_with_threads_works_after_a_fork():
    program = """
import os
decoder = rslist.Decoder("ccsds", threads=2)
unused = rslist.Decoder("ccsds", threads=2)
if os.fork() == 0:
    del unused
    print(decoder.decode(np.zeros((999, 255), int)).ok.sum())
else:
    assert os.wait()[1] == 0
"""
    assert run_alone(program) == "999\n"


def test_the_interpreter_exits_while_daemon_threads_decode():
    program = f"""
import threading, time
def forever(decoder, words):
    while True:
        decoder.decode(words)
for job in [
    (rslist.Decoder("ccsds"), bytes(255)),
    (rslist.Decoder("ccsds", threads=2, accept=lambda m: time.sleep(0)), np.zeros((9, 255), int)),
    (rslist.Decoder(**{SEARCH}), np.random.RandomState(1).bytes(255)),
]:
    threading.Thread(target=forever, args=job, daemon=True).start()
time.sleep(0.2)
print("done")
"""
    assert run_alone(program) == "done\n"
