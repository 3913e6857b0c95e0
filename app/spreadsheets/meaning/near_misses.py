"""Tell a heading that was meant for a field from an honest other column.

To pass over `Temprature` could pass an unsafe drive, while a wrong refusal costs a renamed heading. So doubt refuses.
"""

from collections.abc import Collection

from ...units import TEMPERATURE
from .headings import LONGEST, Vocabulary, in_brackets, spellings, words_in
from .inputs import ITEM, Input

_ORDINARY = frozenset(("chain", "lead", "line", "lines", "list", "risk", "site", "size", "serial", "teams", "import"))
"""Words in their own right, though a letter or two from a field's name."""
_OF_RECORDS = frozenset(
    words_in(
        "id tag ref reference code serial name label description note notes comment comments remark remarks status "
        "date by owner supplier supply vendor maker manufacturer brand model cost price stock spare drawing drawings "
        "document documents photo url location area line plant sensor source work purchase production business "
        "condition guard installed replaced"
    )
)
"""With one of these a heading is about a field, and is not the field: `Chain supplier`, `Temperature sensor`."""


def near_miss(text: str, vocabulary: Vocabulary, present: Collection[Input]) -> Input | None:
    """The input that a heading which names none seems meant for. `present` are those that have a column."""
    text = text.strip()
    if not text or len(text) > LONGEST or text.startswith("#"):
        return None
    name, bracketed = in_brackets(text)
    words = [word for word in words_in(name) if not word.isdecimal()]
    if not words or " ".join(words) in _ORDINARY:
        return None
    absent = [each for each in vocabulary.inputs if each not in present]
    misspelled = [
        (slips, field in present, index)
        for index, field in enumerate(vocabulary.inputs)
        for known in spellings(field)
        if (slips := _misspelling(words, known)) is not None
    ]
    if misspelled:
        return vocabulary.inputs[min(misspelled)[2]]
    if inside := _within_object(name, vocabulary):
        return inside
    if _OF_RECORDS.intersection(words):
        return None
    reworded = [each for each in absent if any(_is_reworded(words, known, each) for known in spellings(each))]
    if not reworded and (TEMPERATURE.unit(bracketed) or "°c" in text.lower() or "°f" in text.lower()):
        reworded = [] if any(each.kind is TEMPERATURE for each in present) else _temperatures(absent)
    return max(reworded, key=lambda each: _likeness(words, each), default=None)


def _temperatures(inputs: list[Input]) -> list[Input]:
    return [each for each in inputs if each.kind is TEMPERATURE]


def _likeness(words: list[str], field: Input) -> tuple[int, int]:
    known = next(spellings(field))
    return sum(any(_is_like(word, each) for word in words) for each in known), -len(known)


def _misspelling(words: list[str], known: list[str]) -> int | None:
    """How far it is from the known heading, if that is only by slips, abbreviations or the order of its words."""
    written, right = "".join(words), "".join(known)
    if (slips := _slips(written, right)) is not None:
        return slips
    return 3 if len(words) == len(known) and _covers(words, known) else None


def _is_reworded(words: list[str], known: list[str], field: Input) -> bool:
    """`Ambient temperature` has words to spare, `Tensile strength` lacks one, and `Backlash` lacks its `motor`."""
    if _covers(words, known):
        return True
    if len(words) > 1 and all(any(_is_like(word, each) for each in known) for word in words):
        return True
    return len(field.path) > 1 and ITEM not in field.path and _misspelling(words, words_in(field.name)) is not None


def _within_object(name: str, vocabulary: Vocabulary) -> Input | None:
    """`motor.size` is written as a field of `motor` is, whatever follows the dot."""
    parent, dot, rest = name.casefold().partition(".")
    inside = [each for each in vocabulary.inputs if dot and rest and len(each.path) > 1 and each.path[0] == parent]
    return max(inside, key=lambda each: _likeness(words_in(name), each), default=None)


def _covers(words: list[str], known: list[str]) -> bool:
    return all(any(_is_like(word, each) for word in words) for each in known)


def _is_like(word: str, known: str) -> bool:
    if word == known or (len(word) >= 4 and len(known) > len(word) + 2 and known.startswith(word)):
        return True
    # The driver is not a slip for the driven, nor a drive for either.
    distinct = word in _ORDINARY or (word.startswith("drive") and known.startswith("drive"))
    return not distinct and _slips(word, known) is not None


def _slips(written: str, right: str) -> int | None:
    """Letters added, lost, changed or swapped, if they are few enough to be slips.

    >>> _slips("temprature", "temperature"), _slips("pwoer", "power"), _slips("tower", "power")
    (1, 1, None)
    """
    allowed = 2 if len(right) >= 8 else 1 if len(right) >= 4 else 0
    if abs(len(written) - len(right)) > allowed or len(set(written) ^ set(right)) > 2 * allowed:
        return None
    if allowed < 2 and written[0] != right[0] and written[1:] == right[1:]:
        return None
    before: list[int] = []
    above = list(range(len(right) + 1))
    for i, letter in enumerate(written):
        row = [i + 1]
        for j, other in enumerate(right):
            swapped = before[j - 1] + 1 if i and j and (letter, written[i - 1]) == (right[j - 1], other) else i + j + 2
            row.append(min(above[j + 1] + 1, row[j] + 1, above[j] + (letter != other), swapped))
        before, above = above, row
    return above[-1] if above[-1] <= allowed else None
