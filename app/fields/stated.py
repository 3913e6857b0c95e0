"""Which fields of a request say something."""

from pydantic import BaseModel


def stated(request: BaseModel) -> set[str]:
    """Those given with other than their default, which a generated client sends without its caller's knowing."""
    fields = type(request).model_fields
    return {name for name in request.model_fields_set if getattr(request, name) != fields[name].default}
