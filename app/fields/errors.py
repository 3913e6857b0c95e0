"""Turn pydantic's errors into faults that name the field and the cause, and never echo the input."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ..problems import Fault, InvalidInput, nearest, pointer_to
from .counts import Excess, find_excess

MAX_FAULTS = 20
_LONGEST_KEY = 80

M = TypeVar("M", bound=BaseModel)

_WORDING = {
    "missing": "is required",
    "model_type": "must be a JSON object",
    "dict_type": "must be a JSON object",
    "tuple_type": "must be a list",
    "list_type": "must be a list",
    "string_type": "must be text",
    "int_from_float": "must be a whole number",
    "int_parsing": "must be a whole number",
    "int_parsing_size": "is far too large",
    "finite_number": "must be a finite number, not NaN or infinity",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "string_too_short": "must not be empty",
    "string_too_long": "is too long: at most {max_length} characters",
    "too_long": "has too many items: at most {max_length}",
    "too_short": "has too few items: at least {min_length}",
    "greater_than_equal": "must be at least {ge}",
    "less_than_equal": "must be at most {le}",
    "literal_error": "must be {expected}",
    "value_error": "{error}",
}


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _fields_at(model: type[BaseModel], path: Sequence[str | int]) -> tuple[str, ...]:
    for part in path:
        if isinstance(part, str) and part in model.model_fields:
            model = next(_models_in(model.model_fields[part].annotation), model)
    return tuple(model.model_fields)


@lru_cache(maxsize=256)
def _unknown(key: str, known: tuple[str, ...]) -> str:
    """Cached because a hint costs more than a calculation, and a batch repeats its mistakes."""
    if hint := nearest(key, known):
        return f"is not a known field; did you mean '{hint}'?"
    return f"is not a known field; the fields are: {', '.join(known) or 'none'}"


def _cause(error: ErrorDetails, model: type[BaseModel]) -> str:
    if error["type"] == "extra_forbidden":
        return _unknown(str(error["loc"][-1])[:_LONGEST_KEY], _fields_at(model, error["loc"][:-1]))
    if wording := _WORDING.get(error["type"]):
        return wording.format(**error.get("ctx", {}))
    return error["msg"].replace("Input should", "must", 1)


def faults(error: ValidationError, model: type[BaseModel], limit: int | None = None) -> list[Fault]:
    """One fault for each error, up to `limit`. A detail reads on from its field's name: "is required"."""
    errors = error.errors(include_url=False, include_input=False)[:limit]
    return [Fault(pointer_to(each["loc"]), _cause(each, model)) for each in errors]


def _named(fault: Fault) -> Fault:
    return Fault(fault.pointer, f"{fault.pointer[1:].replace('/', '.') or 'The input'} {fault.detail}")


def _too_many(excess: Excess, model: type[BaseModel]) -> InvalidInput:
    at = pointer_to(excess.path)
    if isinstance(excess.found, list):
        found = [Fault(at, _WORDING["too_long"].format(max_length=excess.limit))]
    else:
        known = _fields_at(model, excess.path)
        key = next(key for key in excess.found if key not in known)[:_LONGEST_KEY]
        first = Fault(at + pointer_to([key]), _unknown(key, known))
        found = [Fault(at, f"has too many fields: {len(excess.found)}"), first]
    named = list(map(_named, found))
    return InvalidInput("; ".join(fault.detail for fault in named), faults=named)


def validate(model: type[M], data: object) -> M:
    """`data` as a `model`, or an InvalidInput that lists what is wrong. What holds too much is refused unread."""
    if excess := find_excess(model, data):
        raise _too_many(excess, model)
    try:
        valid: M = model.__pydantic_validator__.validate_python(data)
    except ValidationError as error:
        found = list(map(_named, faults(error, model, MAX_FAULTS)))
        more = f" (and {error.error_count() - 1} more)" if len(found) > 1 else ""
        raise InvalidInput(found[0].detail + more, faults=found) from None
    return valid


def exactly_one(request: BaseModel, *names: str, at: str = "") -> None:
    """Refuse a request that gives none, or more than one, of these alternative fields."""
    fields = request.__dict__
    given = [name for name in names if fields[name] is not None]
    if len(given) != 1:
        detail = f"Give only one of {' and '.join(given)}." if given else f"Give {' or '.join(names)}."
        raise InvalidInput(detail, *(f"{at}/{name}" for name in given or names))


def together(request: BaseModel, *names: str, at: str = "") -> None:
    """Refuse a request that gives some of these fields without the others."""
    missing = [name for name in names if getattr(request, name) is None]
    if 0 < len(missing) < len(names):
        detail = f"{' and '.join(names)} go together: give {' and '.join(missing)} too."
        raise InvalidInput(detail, *(f"{at}/{name}" for name in missing))
