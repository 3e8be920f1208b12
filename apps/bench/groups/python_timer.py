"""The Python half of python.cpp: python_timer.py array|bytes CLOCK.

It reads ccsds words, and writes the seconds that decoding took, as a double, and then the corrected
words. The time includes reading `ok` and `messages` of each result.
"""

import statistics
import struct
import sys
import time
from collections.abc import Sequence
from typing import Any

import numpy as np

import rslist


def main() -> None:
    way, clock = sys.argv[1], int(sys.argv[2])
    decoder = rslist.Decoder("ccsds")
    words = np.frombuffer(sys.stdin.buffer.read(), np.uint8).reshape(-1, decoder.frame_length)
    calls: Sequence[Any] = [bytes(word) for word in words] if way == "bytes" else [words]

    def seconds() -> float:
        start = time.clock_gettime(clock)
        for given in calls:
            result = decoder.decode(given)
            _ = result.ok, result.messages
        return time.clock_gettime(clock) - start

    median = statistics.median(seconds() for _ in range(5))
    corrected = np.array([decoder.decode(given).words for given in calls])
    sys.stdout.buffer.write(struct.pack("d", median) + corrected.tobytes())


if __name__ == "__main__":
    main()
