"""A field's name in words, for a form's label or a column's heading. A name that reads well needs no entry.

Python clients name the class of an enum or a map after its field's title. So a released field of those types must keep
the words of its name, in their order; the tests of the generated clients hold that.
"""

_NAMES = {"q": "search", "rpm": "speed (rpm)", "lube_free": "lube-free"}
_FIRST_WORDS = {"max": "maximum", "min": "minimum"}
_WORDS = {
    **{word: word.upper() for word in ("ansi", "csv", "dxf", "id", "iso", "rs", "si", "svg", "url")},
    "gd2": "GD²",
    "kw": "kW",
    "us": "U.S.",
}


def words_of(name: str) -> str:
    """The name as it reads within a sentence.

    >>> words_of("max_hub_diameter"), words_of("speed_error_percent"), words_of("gd2")
    ('maximum hub diameter', 'speed error (%)', 'GD²')
    """
    if name in _NAMES:
        return _NAMES[name]
    words = [_WORDS.get(word, word) for word in name.split("_")]
    if len(words) > 1:
        words[0] = _FIRST_WORDS.get(words[0], words[0])
        if words[-1] == "percent":
            words[-1] = "(%)"
    return " ".join(words)


def title_of(*path: str) -> str:
    """The label of a field, or of a path to one.

    >>> title_of("driver_rpm"), title_of("driver", "pitch_diameter"), title_of("kw_table")
    ('Driver rpm', 'Driver: pitch diameter', 'kW table')
    """
    words = ": ".join(map(words_of, path))
    return words[:1].upper() + words[1:] if words[:2].islower() else words
