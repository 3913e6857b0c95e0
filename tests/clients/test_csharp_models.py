"""C# models from OpenAPI Generator, compiled by Mono. Its HTTP client needs NuGet packages, so answers are saved."""

import json
import re
from pathlib import Path

import pytest

from tests.clients.generators import generate
from tests.clients.samples import without_nulls
from tests.support.tools import run, system_file, system_tool


@pytest.fixture(scope="module")
def schema_file(saved_schema):
    """The 3.0.3 document alone: from the other, the generator makes enums that cannot hold null."""
    return saved_schema("openapi-3.0.json")


@pytest.fixture(scope="module")
def read(schema_file, tmp_path_factory):
    """Passes pairs of a model's name and JSON text through the generated models."""
    folder = tmp_path_factory.mktemp("csharp-models")
    newtonsoft = system_file("/usr/lib/cli/Newtonsoft.Json-5.0/Newtonsoft.Json.dll", "libnewtonsoft-json5.0-cil")
    mcs = (system_tool("mcs"), "-langversion:latest", "-out:ReadAll.exe")
    generate(schema_file, folder, "-g", "csharp", "--library", "httpclient")
    package = folder / "src/Org.OpenAPITools"
    # Debian's Json.NET is older than naming strategies. None is needed: every member is given its name.
    base = package / "Model/AbstractOpenAPISchema.cs"
    base.write_text(re.sub(r"NamingStrategy = new \w+\s*{[^}]*}", "", base.read_text()))
    sources = [
        *package.glob("Model/*.cs"),
        package / "Client/FileParameter.cs",
        package / "Client/OpenAPIDateConverter.cs",
    ]
    libraries = f"-r:{newtonsoft},System.Runtime.Serialization,System.ComponentModel.DataAnnotations"
    run(*mcs, libraries, *sources, Path(__file__).with_name("csharp") / "ReadAll.cs", cwd=folder)

    def through_models(pairs):
        (folder / "saved.json").write_text(json.dumps([{"model": model, "text": text} for model, text in pairs]))
        run(system_tool("mono"), "ReadAll.exe", "saved.json", "read.json", cwd=folder)
        return [json.loads(text) for text in json.loads((folder / "read.json").read_bytes())]

    return through_models


def test_models_keep_every_figure_of_every_answer(read, samples):
    named = [sample for sample in samples if sample.model]
    for sample, held in zip(named, read((each.model, each.response.text) for each in named), strict=True):
        assert without_nulls(held) == without_nulls(sample.response.json()), sample
