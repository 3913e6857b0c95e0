"""What a search for a drive is asked, beyond the drive's own conditions."""

from dataclasses import dataclass

from ...catalog.index import Catalog
from ...catalog.records import Chain
from ...fields.types import Count, Rpm, Share
from ...sizing.selection import SeriesList
from ...worksheet import Checks, Worksheet
from ..check import SPEED_TOLERANCE, CheckedDrive, check_drive
from ..parts.duty import DriveConditions, Duty

_CHOSEN = "Chosen by the search: the fewest teeth that pass every check"


class SearchConditions(DriveConditions):
    """A drive's duty, and what limits the choice of chain and sprockets."""

    driven_rpm: Rpm
    """Speed wanted of the driven shaft. It may be the faster one."""
    series: SeriesList | None = None
    """Ids of the series to search. Left out: `rs` and `lmd`, or with a `substance` the corrosion-resistant series."""
    strands: Count | None = None
    """Search only chain of this many strands."""
    max_utilization: Share | None = None
    """The most of a chain's rating to use, as a fraction such as 0.8."""
    stock_teeth: bool = False
    """Whether to keep to tooth counts that are listed as stock. The speed may then be up to 5 % off, or 2 % in a
    train. Chain with no such list is rejected."""


@dataclass(slots=True)
class Brief:
    """One stage to find."""

    catalog: Catalog
    duty: Duty
    wanted_rpm: float
    max_utilization: float | None
    stock_teeth: bool
    tolerance: float | None
    """The speed error allowed, in percent. None takes the nearest tooth count, whatever its error."""

    @classmethod
    def of(cls, catalog: Catalog, duty: Duty, request: SearchConditions) -> "Brief":
        tolerance = SPEED_TOLERANCE if request.stock_teeth else None
        return cls(catalog, duty, request.driven_rpm, request.max_utilization, request.stock_teeth, tolerance)

    def check(
        self, ws: Worksheet, chain: Chain, driver_teeth: int, driven_teeth: int, with_bill: bool = True
    ) -> CheckedDrive:
        """The drive check of a proposal, and the caller's own limit on it."""
        z1 = ws.assume("z1", "Driver teeth", driver_teeth, source=_CHOSEN)
        z2 = ws.assume("z2", "Driven teeth", driven_teeth, source=_CHOSEN)
        drive = check_drive(ws, self.catalog, self.duty, chain, z1, z2, with_bill=with_bill)
        if self.max_utilization and drive.utilization is not None:
            message = "The utilization, {value}, must not exceed the {limit} asked for."
            ws.check_at_most(Checks.MAX_UTILIZATION, message, drive.utilization, self.max_utilization)
        return drive
