"""How large a chain's sprockets are over their teeth."""

from dataclasses import dataclass
from typing import Self

from ..catalog.index import Catalog
from ..catalog.records import Chain
from ..catalog.sprocket_forms import Cited, iso_roller
from ..formulas import geometry, tooth_forms
from ..units import LENGTH
from ..worksheet import Worksheet


@dataclass(slots=True)
class Tips:
    """ANSI has one outside diameter. ISO allows a range: its middle is reported, and its greatest must clear."""

    pitch: float
    iso_roller: Cited | None = None

    @classmethod
    def of(cls, catalog: Catalog, chain: Chain | None, pitch: float) -> Self:
        return cls(pitch, iso_roller(catalog, chain))

    def envelope(self, teeth: int) -> float:
        """The diameter to leave room for."""
        if self.iso_roller is None:
            return geometry.outside_diameter(self.pitch, teeth)
        d = geometry.pitch_diameter(self.pitch, teeth)
        return tooth_forms.iso_greatest_tip_diameter(d, self.pitch, self.iso_roller.value)

    def touching_distance(self, z1: int, z2: int) -> float:
        return geometry.touching_distance(self.envelope(z1), self.envelope(z2))

    def work(self, ws: Worksheet, z: int, d: float, symbol: str, description: str) -> tuple[float, float | None]:
        """The outside diameter, and ISO's greatest where that applies. `d` is the pitch diameter."""
        p, roller = self.pitch, self.iso_roller
        if roller is None:
            return ws.compute(geometry.outside_diameter, p, z, symbol=symbol, description=description), None
        d1 = ws.look_up("dr", "Roller diameter", roller.value, LENGTH, source=roller.source)
        middle = ws.compute(tooth_forms.iso_tip_diameter, d, p, z, d1, symbol=symbol, description=description)
        symbol, description = f"{symbol},max", f"{description}, the greatest that ISO allows"
        return middle, ws.compute(
            tooth_forms.iso_greatest_tip_diameter, d, p, d1, symbol=symbol, description=description
        )
