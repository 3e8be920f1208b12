#!/usr/bin/python3
"""Simulates each Eb/N0 in the tables of docs/gains.md, at which one frame in a hundred is lost.

In those tables the first column holds flags of `rslist simulate`, and a heading in backticks names
a decoder.
"""

import argparse
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

PAGE = Path(__file__).resolve().parent.parent / "docs/gains.md"
# On the steepest curves, rounding a figure moves its rate about this far from 0.01.
LEAST_RATE, MOST_RATE = 0.005, 0.02
FRAMES = {"unique": 2000, "soft:3": 200, "soft:4": 100}
USUAL_FRAMES = 400


def figures() -> Iterator[tuple[str, str, str]]:
    """The flags, the decoder and the Eb/N0 of each."""
    for table in re.findall(r"(?m)^\| flags \|.*\n(?:\|.*\n)+", PAGE.read_text()):
        headings, _, *rows = (line[2:-2].split("|") for line in table.splitlines())
        for row in rows:
            for heading, cell in zip(headings, row, strict=True):
                if "`" in heading and cell.strip():
                    yield row[0].strip(" `"), heading.strip(" `"), cell.strip()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", help="the rslist to run")
    parser.add_argument("--times", type=int, default=1, help="a factor on the number of frames")
    arguments = parser.parse_args()
    verdicts = []
    for flags, decoder, ebn0 in figures():
        if not decoder.startswith("soft"):
            flags = re.sub(r" --soft \w+", "", flags)
        frames = arguments.times * FRAMES.get(decoder, USUAL_FRAMES)
        point = f"{flags} --decoders {decoder} --ebn0 {ebn0} --frames {frames}"
        result = json.loads(
            subprocess.check_output([arguments.command, "simulate", "--json", *point.split()])
        )
        fits = result["confidence_low"] <= MOST_RATE and result["confidence_high"] >= LEAST_RATE
        verdicts.append(fits)
        if not fits or arguments.times > 1:
            print(f"{'' if fits else 'FAILED: '}{point}: {result['frame_errors']} lost", flush=True)
    print(f"Figures: {len(verdicts)}. Faults: {verdicts.count(False)}.")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
