"""What text for people must not hold, and seeded requests that bring out every kind of sentence."""

import re
from random import Random

from app.operations import OPERATIONS
from tests.support.duties import MACHINES, design, duty

_RAW_NAME = re.compile(r"\b[a-z][a-z0-9]*_[a-z0-9_]+|\b(?:drive|motor|sprockets)\.\w+|(?<!POST )/v1/\S+")
_DECIMAL = re.compile(r"(?<![\w.])\d+\.\d+(?![\w.]*[a-z])")


def raw_names(text):
    return _RAW_NAME.findall(text)


def long_decimals(text, body):
    """Those of over four digits, but for the request's own, a length in millimeters, and a chain's size."""

    def is_long(found):
        number, digits = float(found), found.replace(".", "").lstrip("0")
        sized = any(abs(each - round(each)) < 1e-9 for each in (number * 16, number * 16 / 25.4))
        stated = digits.rstrip("0") in str(body).replace(".", "")
        return len(digits) > 4 and not (sized or stated or re.fullmatch(r"\d+\.\d", found))

    return [found for found in _DECIMAL.findall(text) if is_long(found)]


def seeded_requests(catalog, checks, selections):
    """Every operation's example; then, for each machine, so many checks and selections."""
    dice = Random(15)
    yield from ((name, operation.example) for name, operation in OPERATIONS.items())
    for machine, (check, use) in MACHINES.items():
        for _ in range(checks):
            yield check, design(machine, dice.choice(catalog.for_application(use)), dice)
        for _ in range(selections):
            yield f"{machine}/selection", duty(machine, dice)
