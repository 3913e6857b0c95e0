"""What a code is: its text on the wire, with a meaning and a remedy."""

from enum import StrEnum
from functools import cached_property
from typing import Self


class Code(StrEnum):
    meaning: str
    remedy: str

    def __new__(cls, code: str, meaning: str, remedy: str) -> Self:
        member = str.__new__(cls, code)
        member._value_, member.meaning, member.remedy = code, meaning, remedy
        return member

    @cached_property
    def of_drive(self) -> Self:
        """The same code for the chain that drives a lift."""
        return type(self).__members__.get(f"DRIVE_{self.name}", self)

    @property
    def advice(self) -> str:
        """The remedy, to stand within a sentence."""
        return self.remedy[0].lower() + self.remedy[1:].removesuffix(".")
