"""Choose a calculation's format from the Accept header."""

from collections.abc import Mapping, Sequence

from ..problems import InvalidInput

MEDIA_TYPES: Mapping[str, str] = {
    "json": "application/json",
    "html": "text/html",
    "svg": "image/svg+xml",
    "dxf": "image/vnd.dxf",
}

# Java's HttpURLConnection sends this when the program sets nothing, and that program expects JSON.
_JAVA_DEFAULT = "text/html,image/gif,image/jpeg,*"
_LONGEST = 1000


def negotiate(accept: str, formats: Sequence[str]) -> str:
    """The format of highest quality; then the one named most exactly; then the earliest.

    With none acceptable it is JSON, unless the header asks for a format that only other operations have.

    >>> negotiate("text/html, */*", ["json", "html"]), negotiate("text/html;q=0.5, */*", ["json", "html"])
    ('html', 'json')
    """
    accept = accept.lower()
    if "text/" not in accept and "image/" not in accept:
        return "json"
    accept = "".join(accept[:_LONGEST].split())
    if accept.startswith(_JAVA_DEFAULT):
        return "json"
    qualities = dict(map(_quality, accept.split(",")))
    best = max(formats, key=lambda name: _preference(MEDIA_TYPES[name], qualities))
    if _preference(MEDIA_TYPES[best], qualities)[0]:
        return best
    if lacking := next((each for each in MEDIA_TYPES.values() if qualities.get(each)), None):
        offered = ", ".join(MEDIA_TYPES[name] for name in formats)
        raise InvalidInput(f"Accept asks for {lacking}, which this calculation lacks. It has {offered}.", "/format")
    return "json"


def _quality(item: str) -> tuple[str, float]:
    media_range, *parameters = item.split(";")
    try:
        quality = next((float(each[2:]) for each in parameters if each.startswith("q=")), 1.0)
    except ValueError:
        quality = 0.0
    return media_range, quality if 0 <= quality <= 1 else 0.0


def _preference(media_type: str, qualities: Mapping[str, float]) -> tuple[float, int]:
    for exactness, media_range in ((2, media_type), (1, media_type.partition("/")[0] + "/*"), (0, "*/*")):
        if media_range in qualities:
            return qualities[media_range], exactness
    return 0.0, 0
