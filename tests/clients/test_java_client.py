"""A Java client from OpenAPI Generator, on the JDK's default HttpClient, against a live server."""

import json
import os
import re
from pathlib import Path

import pytest
from pydantic.alias_generators import to_camel

from tests.clients.generators import generate, generator_jar, released_names
from tests.clients.samples import without_nulls
from tests.support.tools import run, system_file, system_tool

SOURCES = Path(__file__).with_name("java")


@pytest.fixture(scope="module")
def project(schema_file, tmp_path_factory):
    folder = tmp_path_factory.mktemp("java-client")
    # Debian lacks jackson-databind-nullable, and has the annotations under their Jakarta names.
    generate(schema_file, folder, "-g", "java", "--library", "native", "-p", "openApiNullable=false,useJakartaEe=true")
    return folder


@pytest.fixture(scope="module")
def java(project):
    """Runs a program of tests/clients/java. Jackson is the generator's own: Debian's lacks the java.time module."""
    annotations = system_file("/usr/share/java/jakarta-annotation-api.jar", "libjakarta-annotation-api-java")
    classes = project / "classes"
    path = ("-cp", os.pathsep.join([str(classes), annotations, generator_jar()]))
    sources = [*(project / "src/main").rglob("*.java"), *SOURCES.glob("*.java")]
    javac = (system_tool("javac"), "-encoding", "UTF-8", "-parameters", "-proc:none")
    run(*javac, "-d", classes, *path, *sources)
    return lambda *arguments: run(system_tool("java"), f"-Djava.io.tmpdir={project}", *path, *arguments, cwd=project)


def call_of(sample):
    return {
        "api": f"{sample.route['tags'][0].title()}Api",
        "method": to_camel(sample.route["operationId"]),
        "parameters": {to_camel(name): value for name, value in sample.parameters.items()},
        "body": sample.body,
    }


def digits_as_numbers(table):
    """A table's cell is a number or text, and Jackson reads the size "100" as the first of those that it can."""
    return json.loads(re.sub(r'"([1-9][0-9]*)"(?!:)', r"\1", json.dumps(table)))


def test_every_sample_is_answered_as_it_is_over_plain_http(java, project, samples, server):
    # The generator's native library sends a file's path, as JSON, in the place of its bytes.
    samples = [sample for sample in samples if not isinstance(sample.body, str)]
    (project / "calls.json").write_text(json.dumps(list(map(call_of, samples))))
    java("CallAll", server.url, "calls.json", "answers.json")
    for sample, answer in zip(samples, json.loads((project / "answers.json").read_bytes()), strict=True):
        expected = sample.response.json() if sample.is_json else sample.response.text
        if sample.route["operationId"] == "get_table":
            answer, expected = digits_as_numbers(answer), digits_as_numbers(expected)
        assert without_nulls(answer) == without_nulls(expected), sample


def test_a_typed_call_is_answered(java, server):
    assert java("Example", server.url).split() == ["56", "drives-length.dxf"]


def test_released_classes_keep_their_names(project, schema_file):
    classes = {path.stem for path in project.rglob("model/*.java")}
    assert released_names("java", schema_file) - classes == set()
