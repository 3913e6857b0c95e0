"""The check and warning codes, as data and as the page of the docs. Run this module to print that page."""

from dataclasses import dataclass
from typing import Literal

from ..worksheet import Checks, Warnings

CodeKind = Literal["check", "warning"]

_PAGE = """\
# Check and warning codes

`GET /v1/codes` lists these, and `make openapi` writes this page from the same declarations. New codes may appear in any
release, so treat `code` as text. A check decides [`passed`](answers-and-errors.md#what-a-pass-promises); a warning
never does.

## Checks

| Code | Holds when | Remedy |
|---|---|---|
{check}

## Warnings

| Code | Means | Remedy |
|---|---|---|
{warning}
"""


@dataclass(frozen=True, slots=True)
class DeclaredCode:
    """A check's or a warning's code."""

    code: str
    """The code, as answers give it."""
    kind: CodeKind
    """Whether a check or a warning has it."""
    meaning: str
    """What the check requires, or what the warning says."""
    remedy: str
    """What to do about it."""


CODES = (
    *(DeclaredCode(str(code), "check", code.meaning, code.remedy) for code in Checks),
    *(DeclaredCode(str(code), "warning", code.meaning, code.remedy) for code in Warnings),
)


def codes_page() -> str:
    def rows(kind: CodeKind) -> str:
        return "\n".join(f"| `{each.code}` | {each.meaning} | {each.remedy} |" for each in CODES if each.kind == kind)

    return _PAGE.format(check=rows("check"), warning=rows("warning"))


if __name__ == "__main__":
    print(codes_page(), end="")
