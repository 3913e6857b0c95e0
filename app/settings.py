"""Settings, from PITCHLINE_* environment variables. They are checked before the server starts."""

import os
import re
from ipaddress import ip_network
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, DirectoryPath, Field, ValidationError
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from .fields.errors import faults
from .fields.types import any_case
from .problems import nearest

PREFIX = "PITCHLINE_"

LogLevel = Literal["debug", "info", "warning", "error"]


class SettingsError(Exception):
    """Its text has a line for each bad variable."""


def _listed(raw: object) -> object:
    """Items apart by commas or spaces; a JSON list reads the same."""
    return re.findall(r"""[^\s,"']+""", re.sub(r"^\s*\[(.*)\]\s*$", r"\1", raw)) if isinstance(raw, str) else raw


def _root_path(path: str) -> str:
    path = path.rstrip("/")
    if not re.fullmatch(r"(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*", path):
        raise ValueError("must be a path such as /pitchline")
    return path


def _origin(origin: str) -> str:
    origin = origin.rstrip("/").lower()
    if not re.fullmatch(r"\*|https?://[a-z0-9.:\[\]_-]+", origin):
        raise ValueError(f"must list origins such as https://plm.example.com, which {origin!r} is not")
    return origin


def _network(address: str) -> str:
    try:
        return address if address == "*" else str(ip_network(address, strict=False))
    except ValueError:
        raise ValueError(f"must list IP addresses or networks, which {address!r} is not") from None


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    host: str = "127.0.0.1"
    port: Annotated[int, Field(ge=0, le=65535)] = 8000
    workers: Annotated[int, Field(ge=1, le=256)] = 1
    catalog_dir: DirectoryPath | None = None
    root_path: Annotated[str, AfterValidator(_root_path)] = ""
    cors_origins: Annotated[
        tuple[Annotated[str, AfterValidator(_origin)], ...], NoDecode, BeforeValidator(_listed)
    ] = ()
    trusted_proxies: Annotated[
        tuple[Annotated[str, AfterValidator(_network)], ...], NoDecode, BeforeValidator(_listed)
    ] = ()
    log_level: Annotated[LogLevel, any_case(LogLevel)] = "info"
    shutdown_timeout: Annotated[int, Field(ge=1, le=3600)] = 25
    keep_alive_timeout: Annotated[int, Field(ge=1, le=3600)] = 75


def read_settings(**overrides: Any) -> Settings:
    """The environment's settings, with any `overrides` that are not None."""
    try:
        return Settings(**{name: value for name, value in overrides.items() if value is not None})
    except ValidationError as error:
        named = ((fault.pointer.split("/")[1], fault.detail) for fault in faults(error, Settings))
        lines = (
            f"{PREFIX + name.upper() if overrides.get(name) is None else '--' + name}: {detail}"
            for name, detail in named
        )
        raise SettingsError("\n".join(lines)) from None


def unknown_variables() -> list[str]:
    """A warning for each PITCHLINE_* variable that is no setting. Orchestrators add some, so none is fatal."""
    names = (
        variable.upper().removeprefix(PREFIX).lower() for variable in os.environ if variable.upper().startswith(PREFIX)
    )
    return [
        f"{PREFIX}{name.upper()} is not a setting"
        + (f"; did you mean {PREFIX}{hint.upper()}?" if (hint := nearest(name, Settings.model_fields)) else "")
        for name in sorted(names)
        if name not in Settings.model_fields
    ]
