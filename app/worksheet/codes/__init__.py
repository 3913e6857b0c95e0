"""Every check and warning code, each declared once with its meaning and its remedy."""

from app.worksheet.codes.checks import Checks
from app.worksheet.codes.code import Code
from app.worksheet.codes.warnings import Warnings

__all__ = ["Checks", "Code", "Warnings"]
