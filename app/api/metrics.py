"""Prometheus metrics, labelled by route template, and summed over the workers when there are several."""

import os

from prometheus_client import CollectorRegistry, Counter, Histogram, ProcessCollector, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"

_BUCKETS = (0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5)
_METHODS = frozenset(("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"))


class Metrics:
    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        shared = SHARED_FOLDER in os.environ
        if shared:
            MultiProcessCollector(self._registry)  # type: ignore[no-untyped-call]
        else:
            ProcessCollector(registry=self._registry)
        own = None if shared else self._registry
        self._requests = Counter(
            "pitchline_requests", "Requests answered.", ("method", "route", "status"), registry=own
        )
        self._seconds = Histogram(
            "pitchline_request_duration_seconds", "Time to answer.", ("method", "route"), buckets=_BUCKETS, registry=own
        )
        self._dropped = Counter("pitchline_log_lines_dropped", "Log lines that could not be written.", registry=own)
        self._series: dict[tuple[str, str, int], tuple[Counter, Histogram]] = {}

    def observe(self, method: str, route: str, status: int, seconds: float) -> None:
        key = (method if method in _METHODS else "OTHER", route, status)
        series = self._series.get(key)
        if series is None:
            series = self._series[key] = (self._requests.labels(*key), self._seconds.labels(*key[:2]))
        series[0].inc()
        series[1].observe(seconds)

    def count_dropped(self, lines: int) -> None:
        if lines:
            self._dropped.inc(lines)

    def exposition(self) -> bytes:
        return generate_latest(self._registry)
