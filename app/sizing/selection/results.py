"""What a selection is asked, and what it answers: in full, or as a summary."""

from dataclasses import dataclass
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BeforeValidator, Field

from ...fields.parts import Composed, Part
from ...fields.types import PartNumber
from ...units import UnitSystem
from ...worksheet import Check, Notice

R = TypeVar("R")
C = TypeVar("C")

SeriesList = Annotated[
    tuple[PartNumber, ...],
    Field(min_length=1, max_length=200),
    BeforeValidator(lambda raw: [raw] if isinstance(raw, str) else raw),
]


@dataclass(slots=True)
class Candidate(Composed, Generic[R]):
    """A method's result, and what a selection adds to it."""

    design: Part[R]
    series: str
    """Id of the chain's series."""
    passed: bool | None
    """True, or null if one of its checks could not be made. Such chains are listed only when none passes."""
    checks: list[Check]
    """Its checks, none of which failed."""
    warnings: list[Notice]
    """Its warnings."""


@dataclass(slots=True)
class Rejection:
    """A chain that will not do."""

    chain: str
    """Its part number."""
    series: str
    """Id of its series."""
    check: Check
    """The check that it failed; the code is `missing_data` where a figure that it needs is unknown."""
    reason: str = ""
    """That check's message."""

    def encoded(self, system: UnitSystem) -> dict[str, Any]:
        check = self.check.encoded(system)
        return {"chain": self.chain, "series": self.series, "check": check, "reason": check["message"]}


@dataclass(slots=True)
class Selection(Composed, Generic[C]):
    """The chains that will do, and why the others will not."""

    candidates: list[C]
    """The chains that pass every check, best first."""
    rejected: list[Rejection]
    """The others, each with the check that it failed."""


@dataclass(slots=True)
class Sizes:
    """What a list shows of a design."""

    utilization: float | None
    """How much of the chain's rating or allowable load is used."""
    teeth: int | None
    """Teeth of the small sprocket, if they are known."""
    links: int | None = None
    """Links in the chain, if they are known."""
    driver_teeth: int | None = None
    """Teeth of the driving sprocket, where the selection chose them."""
    driven_teeth: int | None = None
    """Teeth of the driven sprocket, where the selection chose them."""


@dataclass(slots=True)
class CandidateSummary(Composed):
    """A candidate, as a list shows it. Its own route gives the rest."""

    chain: str
    """Its part number."""
    sizes: Part[Sizes]
    passed: bool | None
    """True, or null if one of its checks could not be made."""
    warnings: list[str]
    """The codes of its warnings."""


@dataclass(slots=True)
class RejectionCount:
    """The chains that one check rejected."""

    code: str
    """The check's code."""
    count: int
    """How many chains it rejected."""
    advice: str
    """What would let them pass."""


@dataclass(slots=True)
class SelectionSummary:
    """A selection's first candidates."""

    candidates: list[CandidateSummary]
    """The first `limit` of them, or five, in the order of the full answer."""
    rejected: list[RejectionCount]
    """Why chains were rejected before the search stopped, most frequent first."""
    complete: bool
    """Whether every chain was tried. If not, there may be more candidates and rejections."""
