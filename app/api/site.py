"""What FastAPI serves itself: the page, the schema, its viewer and the metrics, with errors as problems."""

from collections.abc import Callable
from email.utils import formatdate
from functools import cache, partial
from importlib.resources import files
from pathlib import Path
from threading import Lock

import orjson
from fastapi import FastAPI, Request, Response
from fastapi.openapi.docs import get_swagger_ui_html
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from starlette.exceptions import HTTPException

from .. import views
from ..problems import MethodNotAllowed, NotFound, nearest
from ..views.sheet import STYLE_SOURCE
from .delivery import deliverable, etag
from .endpoint import Headers, Reply, problem_reply
from .metrics import Metrics
from .openapi import DOCUMENTS
from .reading import read_headers
from .router import ROUTE_TEMPLATE, route_path
from .routes import ENDPOINTS

Handler = Callable[[Request], Reply]

PAGE_POLICY = (
    f"default-src 'none'; script-src 'self'; style-src 'self' {STYLE_SOURCE}; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_PAGE_HEADERS = ((b"content-security-policy", PAGE_POLICY.encode()),)

# Not the system's table: Windows' registry can call a script text/plain, which a browser refuses to run as a module.
_MEDIA_TYPES = {
    ".html": b"text/html; charset=utf-8",
    ".css": b"text/css; charset=utf-8",
    ".js": b"text/javascript; charset=utf-8",
    ".svg": b"image/svg+xml",
    ".png": b"image/png",
}
_MAKING_SCHEMA = Lock()


def _revalidated(body: bytes, media_type: bytes, headers: Headers = ()) -> Reply:
    """An answer that a browser keeps, and asks about before each use, so that an upgrade shows at once."""
    return Reply(body, media_type, headers=(*headers, etag(body), (b"cache-control", b"no-cache")))


@cache
def _files_in(package: str, folder: str) -> dict[str, Path]:
    root = Path(str(files(package) / folder))
    return {path.relative_to(root).as_posix(): path for path in root.rglob("*") if path.suffix in _MEDIA_TYPES}


def _file(package: str, folder: str, name: str, headers: Headers = ()) -> Reply:
    if path := _files_in(package, folder).get(name):
        modified = b"last-modified", formatdate(path.stat().st_mtime, usegmt=True).encode()
        return _revalidated(path.read_bytes(), _MEDIA_TYPES[path.suffix], (*headers, modified))
    raise HTTPException(404)


def _page(request: Request) -> Reply:
    """Its links carry the prefix, since relative ones break where a gateway serves it without the closing slash."""
    root = request.scope.get("root_path", "")
    html = _files_in(views.__name__, "web")["index.html"].read_text(encoding="utf-8")
    return _revalidated(html.replace('="./', f'="{root or "."}/').encode(), _MEDIA_TYPES[".html"], _PAGE_HEADERS)


def _viewer(request: Request) -> Reply:
    root = request.scope.get("root_path", "")
    viewer = get_swagger_ui_html(
        title="Pitchline API",
        openapi_url=f"{root}/openapi.json",
        swagger_js_url=f"{root}/docs/swagger-ui-bundle.js",
        swagger_css_url=f"{root}/docs/swagger-ui.css",
        swagger_favicon_url=f"{root}/docs/favicon-32x32.png",
        swagger_ui_parameters={"tryItOutEnabled": True, "validatorUrl": None, "showExtensions": False},
    )
    return _revalidated(bytes(viewer.body), _MEDIA_TYPES[".html"])


def _schema(request: Request) -> Reply:
    # Callers who come while it is first made wait for that one, and do not each make their own.
    with _MAKING_SCHEMA:
        document = DOCUMENTS[route_path(request.scope).lstrip("/")]()
    if root := request.scope.get("root_path"):
        document = document | {"servers": [{"url": root}]}
    return _revalidated(orjson.dumps(document), b"application/json")


def _response(reply: Reply, request: Request) -> Response:
    reply = deliverable(reply, read_headers(request.scope))
    headers = {name.decode(): value.decode() for name, value in reply.headers} | {"x-content-type-options": "nosniff"}
    return Response(reply.body, reply.status, headers, None if reply.status == 304 else reply.media_type.decode())


async def _http_problem(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException) and error.status_code == 405:
        reply = problem_reply(MethodNotAllowed("Use GET on this address."), [(b"allow", b"GET, HEAD")])
    else:
        hint = nearest(route_path(request.scope), (endpoint.path for endpoint in ENDPOINTS))
        reply = problem_reply(NotFound("There is no such route." + (f" Did you mean {hint}?" if hint else "")))
    return _response(reply, request)


def _labelled(template: str, handler: Handler, request: Request) -> Response:
    request.scope[ROUTE_TEMPLATE] = template
    return _response(handler(request), request)


def create_site(metrics: Metrics) -> FastAPI:
    """Its handlers are plain functions, which run in a thread: making the schema takes a moment."""
    handlers: dict[str, Handler] = {
        "/": _page,
        "/static/{name:path}": lambda request: _file(views.__name__, "web", request.path_params["name"], _PAGE_HEADERS),
        "/docs": _viewer,
        "/docs/{name}": lambda request: _file("fastapi_swagger", "resources", request.path_params["name"]),
        "/metrics": lambda _: Reply(metrics.exposition(), CONTENT_TYPE_PLAIN_0_0_4.encode()),
        **{f"/{name}": _schema for name in DOCUMENTS},
    }
    site = FastAPI(openapi_url=None, redirect_slashes=False, exception_handlers={HTTPException: _http_problem})
    for template, handler in handlers.items():
        site.add_route(template, partial(_labelled, template, handler), methods=["GET"])
    return site
