"""Drives: one module an operation, and what they share in `parts`."""

import sys

from .layout import request, result
from .parts import sprocket_pair

# Release 1.0.0 had two results and a request at these paths, which stay importable.
for _name, _module in {"layout_request": request, "layout_result": result, "two_sprockets": sprocket_pair}.items():
    sys.modules[f"{__name__}.{_name}"] = globals()[_name] = _module
