"""Run the application under uvicorn."""

import gc
import logging
import os
import signal
import sys
from contextlib import ExitStack
from functools import partial
from tempfile import TemporaryDirectory

import uvicorn
from starlette.types import ASGIApp
from uvicorn.supervisors import Multiprocess

from ..catalog.index import Catalog
from ..catalog.loader import load_catalog
from ..settings import Settings, unknown_variables
from .application import create_app
from .logs import logging_config
from .metrics import SHARED_FOLDER
from .protocol import HttpProtocol


class _Config(uvicorn.Config):
    def configure_logging(self) -> None:
        """uvicorn calls this first of all, in the main process and in each worker."""
        super().configure_logging()
        # Standard error may be the same unread pipe as standard output.
        logging.captureWarnings(True)
        # uvicorn drains, then raises the signal again. An orderly exit writes the last log lines, and is no failure.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))


def _worker_app(settings: Settings, catalog: Catalog | None) -> ASGIApp:
    catalog = catalog or load_catalog(settings.catalog_dir)
    app = create_app(settings, catalog)
    for warning in (*unknown_variables(), *catalog.notices):
        logging.getLogger("pitchline").warning(warning)
    # The catalog and the code live as long as the worker, so the collector need not walk them again.
    gc.freeze()
    # A batch or a selection makes thousands of objects that hold no cycles, and frees them all itself.
    gc.set_threshold(20_000)
    # While long work runs in the background, the event loop waits this long for the interpreter after each system call.
    sys.setswitchinterval(0.003)
    return app


def serve(settings: Settings) -> None:
    """Serve until a signal comes. A bad catalog raises CatalogError before anything listens."""
    catalog = load_catalog(settings.catalog_dir)
    with ExitStack() as stack:
        if settings.workers > 1 and SHARED_FOLDER not in os.environ:
            os.environ[SHARED_FOLDER] = stack.enter_context(TemporaryDirectory(prefix="pitchline-metrics-"))
        config = _Config(
            partial(_worker_app, settings, catalog if settings.workers == 1 else None),
            factory=True,
            host=settings.host,
            port=settings.port,
            workers=settings.workers,
            root_path=settings.root_path,
            proxy_headers=bool(settings.trusted_proxies),
            forwarded_allow_ips="*" if "*" in settings.trusted_proxies else list(settings.trusted_proxies),
            timeout_keep_alive=settings.keep_alive_timeout,
            timeout_graceful_shutdown=settings.shutdown_timeout,
            # A worker answers no ping until it has imported the package, which on a busy machine can take over 5 s.
            timeout_worker_healthcheck=30,
            log_config=logging_config(settings.log_level),
            access_log=False,
            server_header=False,
            lifespan="off",
            http=HttpProtocol,
            ws="none",
        )
        if settings.workers > 1:
            Multiprocess(config, sockets=[config.bind_socket()]).run()
        else:
            uvicorn.Server(config).run()
