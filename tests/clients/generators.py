"""Run OpenAPI Generator, and know what generators called their classes in the last release."""

import json
from importlib.resources import files
from pathlib import Path

from tests.support.tools import ci_tool, run, system_tool

BRIEF_JVM = ("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms512m")
"""For a program that ends in seconds, the optimizing compiler and a parallel collector cost more than they save."""
_CODE_ONLY = "apiTests=false,modelTests=false,apiDocs=false,modelDocs=false"


def generator_jar():
    ci_tool("openapi-generator-cli")
    return str(files("openapi_generator_cli") / "openapi-generator.jar")


def generate(schema_file, folder, *options):
    java = (system_tool("java"), *BRIEF_JVM, "-jar", generator_jar())
    run(*java, "generate", "-i", schema_file, "-o", folder, "--global-property", _CODE_ONLY, *options)


def released_names(language, schema_file):
    """The classes that a generator made from release 1.0.0's document and named itself, such as `CheckValue`."""
    names = json.loads(Path(__file__).with_name("released_names.json").read_bytes())
    return set(names[schema_file.name][language])
