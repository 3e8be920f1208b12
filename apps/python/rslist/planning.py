"""What a decoder would do, and at what cost. The answers are the same on every machine."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _core
from ._arguments import integer, keyword
from .codes import Code
from .options import DECODING, Options, checked

if TYPE_CHECKING:
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Plan:
    """How a complete list at one radius is found."""

    radius: int
    mode: str
    solver: str
    multiplicity: int
    """This and the next two are 0 in a mode that does not interpolate."""
    list_size: int
    equations: int
    seconds: float
    """The estimated time for a word, on the gfni kernel."""
    memory: float
    """The estimated working memory, in bytes."""
    false_accept: float
    """A bound on the chance that a random word has a candidate."""


@dataclass(frozen=True)
class SoftStage:
    """One search of a soft word that hard decoding loses."""

    effort: int
    """The least that runs it."""
    mode: str
    method: str
    lambda_: float
    seconds: float
    memory: float


def _job(code: Code | str, options: Mapping[str, object]) -> tuple[_core.Code, _core.Options]:
    return Code.of(code)._core, _core.Options(checked(options, DECODING))


def plan(code: Code | str, *, erasures: int = 0, **options: Unpack[Options]) -> Plan:
    """The plan for a word with that many erasures, at the given radius or the default one.

    >>> rslist.plan("ccsds").radius
    17
    """
    return Plan(*_core.plan(*_job(code, options), integer(erasures, "erasures")))


def largest_radius(code: Code | str, *, erasures: int = 0, **options: Unpack[Options]) -> int:
    """The largest radius that `plan` allows.

    >>> rslist.largest_radius("jt65", mode="unique")
    25
    """
    return _core.largest_radius(*_job(code, options), integer(erasures, "erasures"))


def plan_soft(
    code: Code | str, kind: str = "samples", **options: Unpack[Options]
) -> list[SoftStage]:
    """The stages for that kind of soft input, in the order in which they are tried.

    >>> {stage.mode for stage in rslist.plan_soft("ccsds", effort=0)}
    {'kv'}
    """
    return [SoftStage(*row) for row in _core.plan_soft(*_job(code, options), keyword(kind, "kind"))]
