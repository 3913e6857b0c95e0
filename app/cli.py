"""The `pitchline` command. Each subcommand imports what it needs, so that the others start quickly."""

import argparse
import asyncio
import io
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import orjson

from . import __version__
from .catalog.loader import CatalogError, load_catalog
from .catalog.loading.report import printable
from .jsontext import read_json
from .problems import Refusal
from .settings import SettingsError, read_settings
from .spreadsheets import command as batch_command
from .units import UNIT_SYSTEMS

FAILED = 1
REFUSED = 2
UNDECIDED = 3


def _pretty(content: object) -> bytes:
    return orjson.dumps(content, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


def _serve(options: argparse.Namespace) -> int:
    settings = read_settings(host=options.host, port=options.port, workers=options.workers)
    from .api.server import serve

    with suppress(KeyboardInterrupt):
        serve(settings)
    return 0


def _check_catalog(options: argparse.Namespace) -> int:
    folder = options.folder or read_settings().catalog_dir
    catalog = load_catalog(folder)
    for name in catalog.own_files:
        print(f"Read {printable(name)}")
    for notice in catalog.notices:
        print(f"Warning: {notice}")
    if folder and not catalog.own_files:
        raise FileNotFoundError(f"{folder} holds no catalog file: no .json file was read.")
    print(f"OK: {len(catalog.chains)} chains in {len(catalog.series)} series; catalog version {catalog.version}")
    return 0


def _run(options: argparse.Namespace) -> int:
    from .api.routes import DISPATCHER

    catalog = load_catalog(read_settings().catalog_dir)
    if options.file not in (None, "-"):
        text = Path(options.file).read_bytes()
    else:
        text = sys.stdin.buffer.read() if DISPATCHER.needs_input(options.operation) or options.file else b"{}"
    try:
        data = read_json(text)
        work = DISPATCHER.perform(options.operation, data, catalog, options.units, options.explain, options.detail)
        answer = orjson.loads(orjson.dumps(asyncio.run(work)))
    except Refusal as refusal:
        sys.stdout.buffer.write(_pretty(refusal.problem()))
        print(f"pitchline: {refusal.detail}", file=sys.stderr)
        return REFUSED
    sys.stdout.buffer.write(_pretty(answer))
    for check in answer.get("checks", ()):
        if not check["passed"]:
            verdict = "not checked" if check["passed"] is None else "failed"
            print(f"pitchline: {check['code']} {verdict}: {check['message']}", file=sys.stderr)
    passed = answer.get("passed", True)
    if passed is None:
        return UNDECIDED if options.strict else 0
    return 0 if passed else FAILED


def _batch(options: argparse.Namespace) -> int:
    return batch_command.run(options, load_catalog(read_settings().catalog_dir))


def _openapi(options: argparse.Namespace) -> int:
    from .api.openapi import DOCUMENTS, openapi_3_0, openapi_3_1

    if options.output is None:
        sys.stdout.buffer.write(_pretty(openapi_3_1() if options.version == "3.1" else openapi_3_0()))
        return 0
    options.output.mkdir(parents=True, exist_ok=True)
    for name, document in DOCUMENTS.items():
        (options.output / name).write_bytes(_pretty(document()))
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="pitchline", description="Size roller chain for drives, conveyors and lifts.")
    parser.add_argument("--version", action="version", version=f"pitchline {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serve = commands.add_parser("serve", help="serve the API and the web page")
    serve.add_argument("--host", help="address to listen on (default: PITCHLINE_HOST, or 127.0.0.1)")
    serve.add_argument("--port", type=int, help="port to listen on (default: PITCHLINE_PORT, or 8000)")
    serve.add_argument("--workers", type=int, help="worker processes (default: PITCHLINE_WORKERS, or 1)")
    serve.set_defaults(command=_serve)

    run = commands.add_parser(
        "run",
        help="do one calculation or lookup, with no server",
        epilog=f"Exits with {FAILED} on a failed check, {REFUSED} on a refusal, and {UNDECIDED} as --strict says.",
    )
    run.add_argument("operation", metavar="OPERATION", help="a route without /v1/, such as drives/length")
    run.add_argument("file", metavar="FILE", nargs="?", help="the request, as JSON (default: standard input)")
    run.add_argument("--units", choices=UNIT_SYSTEMS, type=str.lower, default="si", help="units of the answer")
    run.add_argument("--explain", action="store_true", help="show every step")
    run.add_argument(
        "--detail", choices=("full", "summary"), type=str.lower, default="full", help="how much a selection says"
    )
    run.add_argument("--strict", action="store_true", help=f"exit with {UNDECIDED} when `passed` is null")
    run.set_defaults(command=_run)

    batch = commands.add_parser("batch", help="check every row of a spreadsheet, with no server")
    batch_command.add_arguments(batch)
    batch.set_defaults(command=_batch)

    check = commands.add_parser("check-catalog", help="report every fault in a catalog folder")
    check.add_argument("folder", metavar="DIR", nargs="?", type=Path, help="default: PITCHLINE_CATALOG_DIR, if set")
    check.set_defaults(command=_check_catalog)

    openapi = commands.add_parser("openapi", help="print the OpenAPI document")
    openapi.add_argument("--version", choices=("3.1", "3.0", "3.0.3"), default="3.1", help="OpenAPI version")
    openapi.add_argument("--output", metavar="DIR", type=Path, help="write both versions to this folder instead")
    openapi.set_defaults(command=_openapi)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        status: int = options.command(options)
    except (CatalogError, SettingsError, OSError) as error:
        for notice in error.notices if isinstance(error, CatalogError) else ():
            print(f"Warning: {notice}", file=sys.stderr)
        print(error, file=sys.stderr)
        return FAILED if options.command is _check_catalog else REFUSED
    return status
