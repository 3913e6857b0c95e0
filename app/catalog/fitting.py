"""Attachment chain: a base chain together with the attachment that its number names."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from types import MappingProxyType

from .entries import Attachment
from .records import Chain, Fitting
from .spelling import Suffix, key

_SINGLE_PITCH_TYPES = ("A1", "K1", "SA1", "SK1")
_DOUBLE_PITCH_TYPES = ("A1", "A2", "K1", "K2", "SA1", "SA2", "SK1", "SK2")
_LOAD_MULTIPLES = {"A": 1, "K": 2}
"""The bent attachments: the only ones with a printed load, and the only ones that take an option."""
_OPTIONS = ("special_hole", "press_nut")


class NotOffered(ValueError):
    """The chain is not made with this suffix."""

    def __init__(self, reason: str, choices: Sequence[Suffix]) -> None:
        super().__init__(reason)
        self.choices = choices


def offered_types(chain: Chain, listed: Sequence[Attachment]) -> tuple[str, ...]:
    """Attachment types that a chain takes. Where a source prints only their load, these are its form's usual ones."""
    types = [row.type for row in listed if row.category not in _OPTIONS]
    if chain.allowable_attachment_load and not any(row.category == "attachment" for row in listed):
        types += _SINGLE_PITCH_TYPES if chain.form == "single_pitch" else _DOUBLE_PITCH_TYPES
    return tuple(dict.fromkeys(types))


def fit(chain: Chain, stem: str, typed: Suffix, listed: Sequence[Attachment]) -> Chain:
    """`chain` with an attachment, numbered from `stem`. `listed` are the attachments that fit it."""
    suffix = _as_listed(chain, typed, listed)
    row = next((row for row in listed if row.type == suffix.type), None)
    option = next((row for row in listed if row.type == suffix.option), None)
    load, load_source = _allowable_load(chain, suffix.type, row, option)
    fitting = Fitting(
        type=suffix.type,
        spacing=suffix.spacing,
        added_mass=row.added_mass + (option.added_mass or 0 if option else 0) if row and row.added_mass else None,
        allowable_load=load,
        options=(suffix.option,) if option else (),
        base_chain=chain.part_number,
    )
    errata = (*chain.errata, *(row.errata if row else ()), *(option.errata if option else ()))
    plain = _as_attachment_chain(chain)
    mass = _mass_per_length(chain, fitting)
    cited = {
        "attachment.allowable_load": load_source,
        "attachment.added_mass": row.source if row and fitting.added_mass else None,
        "mass_per_length": f"{chain.source_of('mass_per_length')}, with attachments from {row.source}"
        if row and mass
        else None,
    }
    return replace(
        plain,
        figure_sources=_with_citations(plain, cited),
        part_number=f"{stem}-{suffix}",
        attachment=fitting,
        mass_per_length=mass,
        roller_variants=MappingProxyType({roller: f"{to}-{suffix}" for roller, to in chain.roller_variants.items()}),
        aliases=(),
        cautions=(*chain.cautions, *_cautions(fitting, option)),
        errata=tuple(dict.fromkeys(errata)),
    )


def _as_listed(chain: Chain, typed: Suffix, listed: Sequence[Attachment]) -> Suffix:
    """The suffix in the catalog's own spelling."""
    types = offered_types(chain, listed)
    if not (found := _pick(typed.type, types)):
        choices = [Suffix(typed.spacing or 1, other) for other in types]
        raise NotOffered(f"{chain.part_number} has no {typed.type} attachment; {_offer(types)}", choices)
    if typed.spacing < 1:
        raise NotOffered("The attachment spacing must be 1 link or more", [Suffix(1, found)])
    options = [row.type for row in listed if row.category in _OPTIONS and _shape(found) in _LOAD_MULTIPLES]
    option = _pick(typed.option, options)
    if typed.option and not option:
        reason = f"The {found} attachment of {chain.part_number} has no option {typed.option}; {_offer(options)}"
        raise NotOffered(reason, [Suffix(typed.spacing, found, other) for other in (*options, "")])
    return Suffix(typed.spacing, found, option)


def _pick(typed: str, codes: Sequence[str]) -> str:
    """The code that was typed, if any. A hole of 9 is the hole of 9.0."""
    wanted = (typed, f"{typed}.0", typed.removesuffix(".0"))
    return next((code for code in codes if code in wanted), "") or next((c for c in codes if key(c) == typed), "")


def _offer(codes: Sequence[str]) -> str:
    return f"it takes {', '.join(codes)}" if codes else "none is listed for it"


def _shape(attachment_type: str) -> str:
    return attachment_type.rstrip("0123456789")


def _allowable_load(
    chain: Chain, type: str, row: Attachment | None, option: Attachment | None
) -> tuple[float | None, str | None]:
    """The lower of the attachment's listed load and the chain's, which a company may have lowered, and its source."""
    loads = [(each.allowable_load, each.source) for each in (option, row) if each and each.allowable_load][:1]
    if by_chain := _LOAD_MULTIPLES.get(_shape(type), 0) * (chain.allowable_attachment_load or 0):
        loads.append((by_chain, chain.source_of("allowable_attachment_load")))
    return min(loads, key=itemgetter(0)) if loads else (None, None)


def _with_citations(chain: Chain, changed: Mapping[str, str | None]) -> Mapping[str, str]:
    return MappingProxyType({name: text for name, text in {**chain.figure_sources, **changed}.items() if text})


def _cautions(fitting: Fitting, option: Attachment | None) -> Iterator[str]:
    if fitting.added_mass is None:
        yield f"No source gives the mass of its {fitting.type} attachments, so its mass per length is unknown."
    elif option and option.category == "press_nut" and option.added_mass is None:
        yield "Its mass counts the attachments but not their press nuts, whose mass no source gives."


def _as_attachment_chain(chain: Chain) -> Chain:
    """With attachments, a drive chain keeps only its conveyor figure and its conveyor uses."""
    if chain.conveyor_allowable_load is None:
        return chain
    cited = {"allowable_load": chain.source_of("conveyor_allowable_load"), "rating": None}
    return replace(
        chain,
        allowable_load=chain.conveyor_allowable_load,
        applications=tuple(use for use in chain.applications if use not in ("drive", "lifting")),
        connecting_links=tuple(link for link in chain.connecting_links if link != "F"),
        rating=None,
        figure_sources=_with_citations(chain, cited),
    )


def _mass_per_length(chain: Chain, fitting: Fitting) -> float | None:
    if chain.mass_per_length is None or fitting.added_mass is None:
        return None
    return chain.mass_per_length + fitting.added_mass * 1000 / (fitting.spacing * chain.pitch)
