"""A layout's JSON refers to a sprocket by its index. A reader knows it by its number, which counts from 1."""

from collections.abc import Mapping
from typing import Any

_INDEXES = ("sprocket", "from_sprocket", "to_sprocket")


def numbered_from_one(record: Mapping[str, Any]) -> Mapping[str, Any]:
    """A request or result with a number in place of each index. A sprocket's name stays, though it be a numeral.

    >>> layout = {"sprockets": [{"name": "1"}, {"name": None}], "spans": [{"from_sprocket": 1, "to_sprocket": 0}]}
    >>> numbered_from_one(layout)["spans"]
    [{'from_sprocket': 2, 'to_sprocket': 1}]
    >>> [numbered_from_one(layout | {"adjustable": {"sprocket": each}})["adjustable"] for each in (1, "0", "1")]
    [{'sprocket': 2}, {'sprocket': 1}, {'sprocket': '1'}]
    """
    if not isinstance(record.get("sprockets"), list):
        return record
    names = [each.get("name") for each in record["sprockets"]]

    def numbered(key: str, value: Any) -> Any:
        if isinstance(value, dict):
            return {name: numbered(name, each) for name, each in value.items()}
        if isinstance(value, list):
            return [numbered(key, each) for each in value]
        return int(value) + 1 if key in _INDEXES and value not in names and str(value).isdecimal() else value

    return {key: numbered(key, value) for key, value in record.items()}
