"""Assemble the ASGI application."""

from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp

from ..catalog.index import Catalog
from ..catalog.loader import load_catalog
from ..settings import Settings, read_settings
from .metrics import Metrics
from .observe import Observe
from .router import Router
from .routes import ENDPOINTS
from .site import create_site


def create_app(settings: Settings | None = None, catalog: Catalog | None = None) -> ASGIApp:
    """The service. Settings come from the environment, and the catalog from the settings, unless given."""
    settings = settings or read_settings()
    metrics = Metrics()
    app: ASGIApp = Router(ENDPOINTS, catalog or load_catalog(settings.catalog_dir), create_site(metrics))
    if settings.cors_origins:
        app = CORSMiddleware(
            app,
            allow_origins=settings.cors_origins,
            allow_methods=("GET", "HEAD", "POST"),
            # The origin is the guard. Tracing libraries add headers of their own, such as traceparent and baggage.
            allow_headers=("*",),
            expose_headers=("Content-Disposition", "ETag", "X-Request-ID", "X-Unused-Columns", "X-Verdicts"),
        )
    return Observe(app, metrics, log_requests=settings.log_level in ("debug", "info"))
