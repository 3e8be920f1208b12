"""Decodes meteor-m2-2 from the folder of outside data, on the package of this environment."""

import json
import sys
from pathlib import Path

import numpy as np

import rslist

CODE = "ccsds-conventional"
LINK: rslist.LinkOptions = {"depth": 4, "inner": "ccsds-uninverted", "differential": True}

assert Path(rslist.__file__).is_relative_to(sys.prefix), f"it imported {rslist.__file__}"
recording = Path(sys.argv[1], "links/meteor-m2-2.i8")
if recording.exists():
    symbols = np.fromfile(recording, np.int8)
    known = json.loads(recording.with_suffix(".json").read_text())["frames"]
    expected = {bytes.fromhex(frame["message"]) for frame in known if frame["by"]}
else:
    print(f"SKIPPED: {recording} is absent, so a frame made here stands in for it.")
    message = bytes(range(223)) * 4
    transmitter = rslist.Transmitter(CODE, **LINK)
    symbols = (
        2 * np.concatenate([transmitter.push(message), transmitter.flush()]).astype(np.int8) - 1
    )
    expected = {message}

receiver = rslist.Receiver(CODE, **LINK)
decoded = {
    frame.message.tobytes() for frame in receiver.push(symbols) + receiver.flush() if frame.ok
}
print(f"rslist {rslist.__version__}, on NumPy {np.__version__}, decoded {len(decoded)} frames.")
assert expected, "the recording lists no message"
assert expected <= decoded, f"{len(expected - decoded)} known frames are missing"
