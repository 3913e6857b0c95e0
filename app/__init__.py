"""Pitchline sizes roller chain: over HTTP, from the command line, or with `pitchline.run`."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.1.0"
__all__ = ["NotPassed", "Refusal", "__version__", "run"]

if TYPE_CHECKING:
    from .library import run
    from .problems import NotPassed, Refusal
else:

    def __getattr__(name):
        """Imported on first use, so that the formulas can be imported without the service."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(".library" if name == "run" else ".problems", __name__), name)
