"""A Reed-Solomon codec with list and soft decoding, and a receiver for CCSDS links.

>>> code = rslist.Code.named("ccsds")
>>> word = code.encode(bytes(range(223)))
>>> word[:17] ^= 0xFF  # One error more than a textbook decoder corrects.
>>> result = rslist.Decoder(code).decode(word)
>>> print(result.ok, result.errors, result.messages[:4])
True 17 [0 1 2 3]
"""

from . import _core
from .codes import Code, Preset, available_kernels, default_kernel, presets
from .crcs import append_crc, crc_matches, crc_size
from .decoding import Decoder
from .encoding import Encoder
from .errors import Error
from .fields import Field
from .links import Frame, LinkDecoder, Receiver, Transmitter
from .options import LinkOptions, Options, ReceiverOptions
from .planning import Plan, SoftStage, largest_radius, plan, plan_soft
from .results import Candidate, CandidateList, Result, Verdicts

__version__ = _core.version()

__all__ = [
    "Candidate",
    "CandidateList",
    "Code",
    "Decoder",
    "Encoder",
    "Error",
    "Field",
    "Frame",
    "LinkDecoder",
    "LinkOptions",
    "Options",
    "Plan",
    "Preset",
    "Receiver",
    "ReceiverOptions",
    "Result",
    "SoftStage",
    "Transmitter",
    "Verdicts",
    "append_crc",
    "available_kernels",
    "crc_matches",
    "crc_size",
    "default_kernel",
    "largest_radius",
    "plan",
    "plan_soft",
    "presets",
]
