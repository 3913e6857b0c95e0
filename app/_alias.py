"""The wheel installs this file as `app.py`, so that `app.formulas` and `python -m app` still find Pitchline.

Another project's `app` package wins over it, and nothing of that project's is overwritten.
"""

from importlib import import_module

_package = import_module("pitchline")
__path__ = _package.__path__
__version__ = _package.__version__

if __name__ == "__main__":
    raise SystemExit(import_module("pitchline.cli").main())
