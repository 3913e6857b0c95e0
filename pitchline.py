"""Gives the folder `app` its installed name in a checkout, for `import pitchline` and `python -m pitchline`."""

import sys
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

_spec = spec_from_file_location("pitchline", Path(__file__).with_name("app") / "__init__.py")
assert _spec
assert _spec.loader
sys.modules["pitchline"] = _package = module_from_spec(_spec)
_spec.loader.exec_module(_package)

if __name__ == "__main__":
    raise SystemExit(import_module("pitchline.cli").main())
