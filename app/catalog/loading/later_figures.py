"""Keep a company's chain as it was written when its built-in base gains figures in a later release."""

from ..spelling import key
from .rows import Row, Values
from .shadows import reserved

_TEMPERATURES = ("min_temperature", "max_temperature")
_RATED_BUILD = ("pitch", "size", "lube_free", "corrosion_class")
"""What an estimated rating depends on."""


def lacked(origin: Row | None, figure: str) -> bool:
    """Whether a built-in chain is one of release 1.0.0 that then had no `temperatures` or `tensile strength`."""
    if origin is None or key(origin.values["part_number"]) not in reserved()["chains"]:
        return False
    return f"{origin.values.get('series')}/{origin.values.get('strands') or 1}" in reserved()[f"without {figure}"]


def inheritable(inherited: Values, given: Values, origin: Row | None) -> Values:
    """`inherited`, less what cannot hold beside the fields that a company gives."""
    kept = dict(inherited)
    if rating := inherited.get("rating"):
        kept["rating"] = _rating(rating, inherited, given)
    if any(given.get(name) not in (None, inherited.get(name) or 1) for name in ("pitch", "strands")):
        kept["bearing_area"] = None
        if origin and origin.values.get("unbranded"):
            kept["mass_per_length"] = None
        if lacked(origin, "tensile strength") and origin and origin.values.get("min_tensile_strength"):
            kept["min_tensile_strength"] = None
    if "temperature_rule" in given:
        kept["temperature_bands"] = None
    if any(name in given for name in _TEMPERATURES) and lacked(origin, "temperatures"):
        if inherited.get("temperature_bands"):
            kept |= dict.fromkeys(("temperature_bands", "temperature_rule", *_TEMPERATURES))
        low, high = ((kept | given).get(name) for name in _TEMPERATURES)
        if low is not None and high is not None and low >= high:
            kept |= {name: None for name in _TEMPERATURES if origin and kept.get(name) == origin.values.get(name)}
    return kept


def _rating(rating: Values, inherited: Values, given: Values) -> Values | None:
    """A coefficient holds for the chain and the method that it was made for."""
    if not rating.get("coefficient"):
        return rating
    own = given.get("rating") or {}
    changed = {name for name, value in given.items() if (value or None) != (inherited.get(name) or None)}
    if rating.get("estimated"):
        strands = (given.get("strands") or 1) != (inherited.get("strands") or 1) and "strands" in given
        return None if own.get("method") or (not own and (strands or changed & {*_RATED_BUILD})) else rating
    return rating | {"coefficient": None} if own.get("method") or "pitch" in changed else rating
