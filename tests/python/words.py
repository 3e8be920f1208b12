"""Codes of every kind, and random words for them."""

import numpy as np

from rslist import Code, Field

SMALL = Code.cyclic(256, 20, 10)
CODES = {
    "ccsds": Code.named("ccsds"),
    "nibbles": Code.cyclic(16, 15, 5),
    "16 bits": Code.cyclic(Field.binary(16), 40, 20, first_root=0, root_step=7),
    "929": Code.cyclic(929, 30, 14, alpha=3),
    "65537": Code.evaluation(65537, 6, range(20), multipliers=range(20, 0, -1)),
    "59 bits": Code.evaluation(2**59 - 55, 4, range(12), systematic=False),
    "folded": Code.folded(257, 64, 8, fold=4, variables=2),
    "parvaresh-vardy": Code.parvaresh_vardy(16, 2, range(16), exponent=4, variables=2),
    "shortened": Code.named("ccsds").shortened(60).with_dual_basis(False),
    "parity": SMALL.with_parity(range(0, 20, 2)),
    "masked data": SMALL.masked([0x96] * 11),
    "masked parity": SMALL.masked(b"\x96\x96\x96"),
    "omitting": SMALL.omitting(punctured=[0, 19], zeros=[3]),
    "reversed": SMALL.ordered("reversed"),
    "ordered": SMALL.ordered([*range(10), *range(19, 9, -1)]),
    "blocks": SMALL.with_message_order("blocks"),
    "disc": Code.named("cd-c2-disc"),
}


def random_messages(rng, code, *leading, depth=1):
    return rng.randint(0, code.field.size, (*leading, depth * code.k), np.uint64).astype(code.dtype)


def damaged(rng, code, words, errors, depth=1):
    """A copy in which each word has exactly that many wrong positions."""
    blocks = words.astype(np.uint64).reshape(-1, code.positions, depth, code.block_size)
    ranks = rng.rand(*blocks.shape[:-1], 1).argsort(axis=1).argsort(axis=1)
    size = np.uint64(code.field.size)
    changed = (blocks + rng.randint(1, size, blocks.shape, np.uint64)) % size
    return np.where(ranks < errors, changed, blocks).astype(code.dtype).reshape(words.shape)


def bpsk(rng, words, sigma):
    """Noisy samples of the bits of bytes, positive for 0."""
    bits = np.unpackbits(words, axis=-1)
    return (1.0 - 2.0 * bits + rng.normal(0, sigma, bits.shape)).astype(np.float32)
