"""Give each figure of a chain the citation of the row that gave it."""

from collections.abc import Iterator, Mapping

from .rows import Row, Values

FIGURES = (
    *("pitch", "allowable_load", "conveyor_allowable_load", "allowable_load_by_teeth", "min_tensile_strength"),
    *("average_tensile_strength", "mass_per_length", "bearing_area", "links_per_unit", "allowable_speed"),
    *("min_temperature", "max_temperature", "temperature_bands", "rating", "allowable_roller_load"),
    *("allowable_attachment_load", "transfer_roller", "top", "min_bending_radius", "min_teeth", "dimensions"),
)
"""The fields that are cited one by one."""

_OWN = "Own catalog"


def cited(values: Values, base: Row | None, row: Row) -> dict[str, str]:
    """The citation of each figure in `values`, which are the row's with all that it inherits from `base`."""
    layers = [layer.values for layer in (row.defaults, row) if layer]
    named = {name: text for layer in layers for name, text in (layer.get("figure_sources") or {}).items() if text}
    inherited: Mapping[str, str] = base.values["figure_sources"] if base else {}
    source = _source_of_row(values, base, row, layers)
    citations: dict[str, str] = {}
    for name in FIGURES:
        if not (held := values.get(name)) and held != 0:
            continue
        given = [layer[name] for layer in layers if layer.get(name) is not None]
        if type(held) is dict and name in inherited:
            citations |= _of_members(name, held, given, named, inherited, source)
        else:
            citations[name] = named.get(name) or (source if given else inherited.get(name, source))
    return citations | {name: text for name, text in named.items() if "." in name and _holds(values, name)}


def _source_of_row(values: Values, base: Row | None, row: Row, layers: list[Values]) -> str:
    """A company's figures must not pass for a publication's."""
    if base and row.own and "source" not in base.stated and not any(layer.get("source") for layer in layers):
        return f"{_OWN}, based on {base.values['part_number']}"
    return values.get("source") or _OWN


def _of_members(
    name: str, held: Values, given: list[Values], named: Mapping[str, str], inherited: Mapping[str, str], source: str
) -> dict[str, str]:
    """An object keeps its base's citation, and each member that is from elsewhere has its own."""
    changed = {member for layer in given for member in layer}
    by_member = {
        f"{name}.{member}": named.get(name, source)
        if member in changed
        else inherited.get(f"{name}.{member}", inherited[name])
        for member, value in held.items()
        if value is not None
    }
    whole = inherited[name] if inherited[name] in by_member.values() else named.get(name, source)
    return {name: whole} | {path: text for path, text in by_member.items() if text != whole}


def _holds(values: Values, path: str) -> bool:
    name, _, member = path.partition(".")
    return type(values.get(name)) is dict and values[name].get(member) is not None


def unknown_figures(row: Row) -> Iterator[str]:
    """The keys of a row's `figure_sources` that name no figure."""
    return (path for path in row.values.get("figure_sources") or () if path.partition(".")[0] not in FIGURES)
