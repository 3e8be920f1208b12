"""Draws the frame error rate of RS(255,223) on BPSK, for three decoders."""

from __future__ import annotations

import argparse

import numpy as np
from matplotlib.figure import Figure

import rslist

CODE = rslist.Code.named("ccsds")
UNIQUE = rslist.Decoder(CODE, mode="unique", threads=0)
STRONG = rslist.Decoder(CODE, effort=1, threads=0)
BATCH = 1000


def lost_frames(ebn0: float, frames: int, rng: np.random.Generator) -> dict[str, int]:
    """How many of that many frames each decoder loses. All three see the same noise."""
    messages = rng.integers(0, 256, (frames, CODE.k), np.uint8)
    bits = np.unpackbits(CODE.encode(messages), axis=-1)
    sigma = (2 * CODE.k / CODE.n * 10 ** (ebn0 / 10)) ** -0.5
    samples = rng.normal(1.0 - 2.0 * bits, sigma)  # Positive for 0.
    hard = np.packbits(samples < 0, axis=-1)
    results = {
        "unique decoding": UNIQUE.decode(hard),
        "list decoding": STRONG.decode(hard),
        "soft decoding, effort 1": STRONG.decode_soft(samples),
    }
    return {
        name: np.count_nonzero(~result.ok | (result.messages != messages).any(axis=-1))
        for name, result in results.items()
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture", help="the file to write, such as curve.png")
    parser.add_argument("--frames", type=int, default=2000, help="at each Eb/N0")
    arguments = parser.parse_args()
    if arguments.frames < 1:
        parser.error("--frames must be at least 1")

    rng = np.random.default_rng(1)
    points = np.linspace(4.0, 6.0, 11)
    rates: dict[str, list[float]] = {}
    for ebn0 in points:
        sizes = [min(BATCH, left) for left in range(arguments.frames, 0, -BATCH)]
        batches = [lost_frames(ebn0, size, rng) for size in sizes]
        for name in batches[0]:
            rate = sum(batch[name] for batch in batches) / arguments.frames
            rates.setdefault(name, []).append(rate)
            print(f"{ebn0:.1f} dB  {name:24}{rate:.4f}")

    figure = Figure()
    axes = figure.subplots()
    for name, curve in rates.items():
        axes.semilogy(points, [rate or np.nan for rate in curve], "o-", label=name)
    axes.set(xlabel="Eb/N0 (dB)", ylabel="frame error rate", title=f"{CODE} on BPSK")
    axes.grid(which="both", alpha=0.3)
    axes.legend()
    figure.savefig(arguments.picture)


if __name__ == "__main__":
    main()
