"""Every check and warning code, each declared once with its meaning and its remedy."""

from .checks import Checks
from .code import Code
from .warnings import Warnings

__all__ = ["Checks", "Code", "Warnings"]
