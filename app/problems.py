"""Refusals: requests for which no honest number exists. Each becomes an RFC 9457 problem."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, ClassVar


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing wrong with a request."""

    pointer: str
    """JSON Pointer to the field or query parameter; empty when the fault is the whole request's."""
    detail: str
    """What is wrong, and what is accepted."""


@dataclass(frozen=True, slots=True)
class Problem:
    """An error, in the form of RFC 9457."""

    type: str
    """Stable name of the kind of problem, such as `/problems/out-of-range`."""
    title: str
    """The kind of problem, in words."""
    status: int
    """The HTTP status."""
    detail: str
    """What went wrong here."""
    errors: list[Fault]
    """Each field at fault."""
    suggestions: list[str]
    """Known names to try instead, where a name was unknown or ambiguous; otherwise empty."""


class Refusal(Exception):
    """Base of every refusal. A subclass fixes the problem's type, title and status."""

    slug: ClassVar[str]
    title: ClassVar[str]
    status: ClassVar[int] = 422

    def __init__(
        self, detail: str, *pointers: str, faults: Sequence[Fault] = (), suggestions: Sequence[str] = ()
    ) -> None:
        super().__init__(detail)
        self.detail = detail
        self.faults = faults or [Fault(pointer, detail) for pointer in pointers or ("",)]
        self.suggestions = suggestions

    def problem(self) -> dict[str, Any]:
        return {
            "type": f"/problems/{self.slug}",
            "title": self.title,
            "status": self.status,
            "detail": self.detail,
            "errors": [{"pointer": fault.pointer, "detail": fault.detail} for fault in self.faults],
            "suggestions": list(self.suggestions),
        }


class InvalidInput(Refusal):
    slug, title = "invalid-input", "A field is missing, unknown or not valid"


class OutOfRange(Refusal):
    slug, title = "out-of-range", "The request is outside the method or its tables"


class ImpossibleGeometry(Refusal):
    slug, title = "impossible-geometry", "The geometry cannot be built"


class MissingData(Refusal):
    slug, title = "missing-data", "No source gives a figure that is needed"


class UnknownChain(Refusal):
    slug, title = "unknown-chain", "The catalog has no such chain"


class AmbiguousChain(Refusal):
    slug, title = "ambiguous-chain", "The part number fits more than one chain"


class MalformedBody(Refusal):
    slug, title, status = "malformed-json", "The body is not valid JSON", 400


class NotFound(Refusal):
    slug, title, status = "not-found", "Nothing is at this address", 404


class MethodNotAllowed(Refusal):
    slug, title, status = "method-not-allowed", "The route does not take this method", 405


class BodyTooLarge(Refusal):
    slug, title, status = "body-too-large", "The body is too large", 413


class UnsupportedMediaType(Refusal):
    slug, title, status = "unsupported-media-type", "The body must be JSON", 415


class InternalError(Refusal):
    slug, title, status = "internal-error", "The service failed", 500


class NotPassed(Refusal):
    """A design that failed or is undecided, where a Python caller asked for a pass."""

    slug, title = "not-passed", "The design does not pass"

    def __init__(self, answer: Mapping[str, Any]) -> None:
        super().__init__(" ".join(check["message"] for check in answer["checks"] if not check["passed"]))
        self.answer = answer


def pointer_to(path: Iterable[str | int]) -> str:
    """A JSON Pointer, with a caller's long keys cut short.

    >>> pointer_to(["sprockets", 2, "a/b"])
    '/sprockets/2/a~1b'
    """
    return "".join("/" + str(part)[:80].replace("~", "~0").replace("/", "~1") for part in path)


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` most resembles, for a hint.

    >>> nearest("centre_distance", ["center_distance", "links"])
    'center_distance'
    """
    return next(iter(get_close_matches(word[:80].lower(), list(known), n=1, cutoff=0.5)), None)
