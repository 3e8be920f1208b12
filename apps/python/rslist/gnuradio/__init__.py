"""Blocks for GNU Radio 3.10: `receiver`, `decoder` and `encoder`. docs/gnuradio.md is the guide.

Each takes a preset's name or a `Code`, and then the keywords of the class of the same name. As
with any block written in Python, keep a reference to it for as long as its flowgraph runs.
"""

import sys

try:
    import pmt  # noqa: F401
    from gnuradio import gr  # noqa: F401
except ImportError as error:
    raise ImportError(
        f"rslist.gnuradio needs GNU Radio 3.10, which {sys.executable} cannot import ({error}). "
        "It does not come from pip: install Debian's package gnuradio or conda-forge's, and use "
        "its Python, or a virtual environment made from that with --system-site-packages.",
        name=error.name,
    ) from error

from ._codec import decoder, encoder
from ._receiver import receiver

__all__ = ["decoder", "encoder", "receiver"]
