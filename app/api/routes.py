"""Every endpoint of the public interface."""

from . import (
    batch,
    calculations,
    catalog_routes,
    document_route,
    health,
    rating_chart,
    spreadsheet_routes,
    sprocket_drawing,
    summary_route,
    unit_kinds,
)
from .dispatch import Dispatcher
from .endpoint import Endpoint

_LOOKUPS = (*catalog_routes.ENDPOINTS, *unit_kinds.ENDPOINTS)

DISPATCHER = Dispatcher(_LOOKUPS)

ENDPOINTS: tuple[Endpoint, ...] = (
    *_LOOKUPS,
    *rating_chart.ENDPOINTS,
    *sprocket_drawing.ENDPOINTS,
    *calculations.ENDPOINTS,
    *document_route.ENDPOINTS,
    *summary_route.ENDPOINTS,
    batch.endpoint(DISPATCHER),
    *spreadsheet_routes.ENDPOINTS,
    *health.ENDPOINTS,
)
