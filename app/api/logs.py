"""Logs: one JSON object a line, on standard output. No request ever waits for them."""

import atexit
import logging
import os
import select
import stat
import sys
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from typing import Any

import orjson

MAX_WAITING = 2000
"""Lines that may wait for a slow reader. Later ones are dropped."""

_OPTIONS = orjson.OPT_UTC_Z | orjson.OPT_APPEND_NEWLINE
_WHOLE_WRITE = 4096  # bytes that Linux puts into a pipe in one piece, so that two workers' lines cannot mix
_GATHER = 0.02  # seconds for which lines gather, so that the writer does not wake for each
_LAST_WAIT = 1.0  # seconds that the waiting lines get when the process ends


class _Queue:
    """Lines that wait for a thread of their own to write them."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._lines: deque[bytes] = deque()
        self._unwritten = 0  # Those waiting, and those that the writer has in hand.
        self._dropped = 0
        self._descriptor = -1
        self._writer: threading.Thread | None = None

    def put(self, descriptor: int, lines: list[bytes]) -> None:
        with self._changed:
            kept = lines[: MAX_WAITING - self._unwritten]
            self._descriptor = descriptor
            self._lines += kept
            self._unwritten += len(kept)
            self._dropped += len(lines) - len(kept)
            self._changed.notify_all()
            if not (self._writer and self._writer.is_alive()):
                # A daemon, so that a write which never returns cannot keep the process from ending.
                self._writer = threading.Thread(target=self._write_forever, name="pitchline-log", daemon=True)
                self._writer.start()

    def take_dropped(self) -> int:
        with self._changed:
            dropped, self._dropped = self._dropped, 0
        return dropped

    def drain(self) -> None:
        with self._changed:
            self._changed.wait_for(lambda: not self._unwritten, _LAST_WAIT)

    def _write_forever(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._lines)
            time.sleep(_GATHER)
            with self._changed:
                lines, self._lines = self._lines, deque()
            # Each write takes the interpreter from the event loop, and a file keeps a write of any size whole.
            for block in [b"".join(lines)] if _is_file(self._descriptor) else _blocks(lines):
                lost = _write(self._descriptor, block)
                with self._changed:
                    self._unwritten -= block.count(b"\n")
                    self._dropped += lost.count(b"\n")
                    self._changed.notify_all()


def _is_file(descriptor: int) -> bool:
    try:
        return stat.S_ISREG(os.fstat(descriptor).st_mode)
    except OSError:
        return False


def _blocks(lines: Iterable[bytes]) -> Iterator[bytes]:
    block = b""
    for line in lines:
        if block and len(block) + len(line) > _WHOLE_WRITE:
            yield block
            block = b""
        block += line
    if block:
        yield block


def _write(descriptor: int, block: bytes) -> bytes:
    """What a full disk or a closed pipe left unwritten. Not through sys.stdout, whose lock Python needs to end."""
    while block:
        try:
            block = block[os.write(descriptor, block) :]
        except BlockingIOError:
            select.select((), (descriptor,), ())
        except OSError:
            break
    return block


_QUEUE = _Queue()
atexit.register(_QUEUE.drain)


def write_lines(entries: Iterable[dict[str, Any]]) -> None:
    """Queue a line for each entry. The logging module costs as much as a calculation."""
    lines = [orjson.dumps(entry, option=_OPTIONS) for entry in entries]
    if not lines or sys.stdout is None:
        return
    try:
        descriptor = sys.stdout.fileno()
    except (AttributeError, OSError):
        # A program that embeds the service has put a stream in memory there, which cannot block.
        for block in _blocks(lines):
            sys.stdout.buffer.write(block)
    else:
        _QUEUE.put(descriptor, lines)


def take_dropped() -> int:
    """How many lines were lost since this was last asked."""
    return _QUEUE.take_dropped()


class JsonHandler(logging.Handler):
    """Gives the server's own messages the same form as the request lines."""

    def emit(self, record: logging.LogRecord) -> None:
        message = self.format(record).encode(errors="backslashreplace").decode()
        made = datetime.fromtimestamp(record.created, UTC)
        write_lines([{"time": made, "level": record.levelname.lower(), "logger": record.name, "message": message}])


def logging_config(level: str) -> dict[str, Any]:
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "handlers": {"json": {"()": JsonHandler}},
        "root": {"handlers": ["json"], "level": level.upper()},
    }
