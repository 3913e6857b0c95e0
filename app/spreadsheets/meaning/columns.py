"""Give each column its part: an input, the caller's own, or an old result to be replaced."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ...problems import Fault, InvalidInput
from ..cells import Cell, letters, quoted, text_of
from ..reading.table import Table
from .headings import Heading, Vocabulary, in_brackets
from .inputs import Input, Path, dotted
from .near_misses import near_miss

OUTCOME = ("verdict", "reason", "utilization", "warnings")
RESULT = "result."
OVERFLOW = "(no heading)"
"""Heads the cells of a CSV row that is longer than the headings, so that checking the output refuses it again."""

_MOST_FAULTS = 20


@dataclass(frozen=True, slots=True)
class InputColumn:
    index: int
    text: str
    input: Input
    path: Path
    """Into the request, where a list's items count from 0."""
    unit: str


@dataclass(frozen=True, slots=True)
class Columns:
    """Columns are counted from 0."""

    headings: list[Cell]
    inputs: list[InputColumn]
    kept: list[int]
    """All but the old results."""
    unused: list[int]
    """The caller's own."""
    overflow: list[int]
    first_item: int
    """The number that the headings give a list's first item: 1, or 0 if any of them has that."""

    def name(self, index: int) -> str:
        return " ".join(text_of(self.headings[index]).split()) or f"Column {letters(index)}"


def read_columns(table: Table, vocabulary: Vocabulary, figures: Collection[str]) -> Columns:
    """`figures` are names of the calculation's result columns. Refuses headings that leave any doubt."""
    filler = OVERFLOW if table.format == "csv" else ""
    headings = [*table.headings, *[filler] * (table.width - len(table.headings))]
    texts = [text_of(each).strip() for each in headings]
    old = _old_results(texts, figures)
    kept = [index for index in range(table.width) if index not in old]
    read = {index: heading for index in kept if (heading := vocabulary.read(headings[index]))}
    first_item = 0 if any(each.item == 0 for each in read.values()) else 1
    inputs = [
        InputColumn(index, texts[index], each.input, each.input.at((each.item or 0) - first_item), each.unit)
        for index, each in read.items()
    ]
    unused = [index for index in kept if index not in read and index not in table.empty_columns]
    present = {each.input for each in inputs}
    suspects = {index: near_miss(texts[index], vocabulary, present) for index in unused}
    meant = {index: field for index, field in suspects.items() if field}
    faults = [
        *(_not_understood(texts[at], f"{letters(at)}{table.heading_row}", meant[at], vocabulary) for at in meant),
        *_doubled(inputs, table.heading_row),
        *(_missing(each) for each in vocabulary.required if each not in present and each not in meant.values()),
    ][:_MOST_FAULTS]
    if faults:
        suggestions = [dotted(each.at(1)) for each in dict.fromkeys(meant.values())]
        raise InvalidInput(" ".join(each.detail for each in faults), faults=faults, suggestions=suggestions)
    return Columns(headings, inputs, kept, unused, [at for at in unused if texts[at] == OVERFLOW], first_item)


def _old_results(texts: list[str], figures: Collection[str]) -> set[int]:
    """A lone `reason` or `verdict` is the caller's own. Ours stand together, or at least come with result columns."""
    folded = [text.casefold() for text in texts]
    results = [index for index, text in enumerate(folded) if text.startswith(RESULT)]
    known = {index for index in results if in_brackets(folded[index])[0] in figures}
    starts = [index for index in range(len(texts)) if tuple(folded[index : index + len(OUTCOME)]) == OUTCOME]
    if starts:
        outcome = set(range(starts[-1], starts[-1] + len(OUTCOME)))
    else:
        outcome = set({text: index for index, text in enumerate(texts) if text in OUTCOME}.values())
        if not known and (len(outcome) < len(OUTCOME) - 1 or OUTCOME[0] not in texts):
            return set()
    first = min(outcome | known)
    return outcome | known | {index for index in results if index > first}


def _pointer(field: Input) -> str:
    return "/" + "/".join(map(str, field.at(0)))


def _not_understood(text: str, address: str, field: Input, vocabulary: Vocabulary) -> Fault:
    name, spelling = in_brackets(text)
    named: Heading | None = vocabulary.named(name) if spelling else None
    if named and (kind := named.input.kind):
        cause = f"has {quoted(spelling)}, which is no unit of {kind.name}. Use one of {kind.accepted}."
    elif named:
        cause = f"has {quoted(spelling)}, but {named.input.name} takes no such unit. Take it out."
    else:
        cause = f"is no field, but is close to {dotted(field.at(1))}. Correct it."
    return Fault(
        _pointer(field), f"The heading {quoted(text)} in {address} {cause} If the column is your own, begin it with #."
    )


def _doubled(inputs: list[InputColumn], row: int) -> Iterator[Fault]:
    seen: dict[Path, InputColumn] = {}
    for column in inputs:
        if (first := seen.setdefault(column.path, column)) is not column:
            both = " and ".join(f"{quoted(each.text)} in {letters(each.index)}{row}" for each in (first, column))
            detail = f"The headings {both} name the same field. Keep one, and remove the other or begin it with #."
            yield Fault(_pointer(column.input), detail)


def _missing(field: Input) -> Fault:
    return Fault(_pointer(field), f"No column is headed {dotted(field.at(1))}, which every row needs.")
