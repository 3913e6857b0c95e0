"""The worksheet that a procedure writes on, and the lines that it holds."""

from .codes import Checks, Warnings
from .lines import Basis, Check, Factor, Notice, Step, as_text
from .sheet import Worksheet, at_most

__all__ = ["Basis", "Check", "Checks", "Factor", "Notice", "Step", "Warnings", "Worksheet", "as_text", "at_most"]
