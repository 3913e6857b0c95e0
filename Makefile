# Each target sets up what it needs in .venv. Name another interpreter with `make run PYTHON=python3.12`.

VENV := .venv
BIN := $(VENV)/bin
PINS := deploy/requirements.txt
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# A file stays in one process, with the servers and clients that its tests share. ARGS=-n0 runs all in one.
PARALLEL := --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

IS_RECENT := -c 'import sys; sys.exit(sys.version_info < (3, 11))'
CANDIDATES := python3 python python3.14 python3.13 python3.12 python3.11
PYTHON ?= $(shell for name in $(CANDIDATES); do $$name $(IS_RECENT) 2>/dev/null && echo $$name && exit; done; echo python3)

# Some shells export HOST as the machine's name, which is no request to listen beyond loopback.
ifeq ($(origin HOST) $(HOST),environment $(shell uname -n))
HOST :=
endif

.PHONY: help run test lint bench openapi pins clean

help: ## List the targets
	@sed -n 's/^\([a-z]*\):.*## /\1	/p' Makefile

run: $(VENV)/.runtime ## Serve on 127.0.0.1:8000, or on HOST and PORT
	$(BIN)/python -m app serve$(if $(HOST), --host '$(HOST)')$(if $(PORT), --port '$(PORT)')

test: $(VENV)/$(if $(CI),.ci,.test) ## Run the tests; ARGS go to pytest
	$(BIN)/python -m pytest $(PARALLEL) $(ARGS)

lint: $(VENV)/.ci ## Check style, types, imports, deployment files and schemas
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports
	$(BIN)/hadolint Dockerfile
	$(BIN)/check-jsonschema --builtin-schema vendor.compose-spec docker-compose.yml
	$(BIN)/kubernetes-validate --strict deploy/kubernetes/*.yaml
	$(BIN)/openapi-spec-validator --schema 3.1 openapi/openapi.json
	$(BIN)/openapi-spec-validator --schema 3.0 openapi/openapi-3.0.json

bench: $(VENV)/.runtime ## Measure speed and memory; needs wrk
	$(BIN)/python -m benchmarks.run $(ARGS)

openapi: $(VENV)/.runtime ## Write the schemas to openapi/, and the page of codes
	$(BIN)/pitchline openapi --output openapi
	$(BIN)/python -X utf8 -m app.catalog.schema > openapi/catalog.schema.json
	$(BIN)/python -X utf8 -m app.views.codes > docs/codes.md

pins: $(BIN)/pip ## Pin the newest runtime dependencies that pyproject.toml allows
	$(BIN)/python -m venv --clear build/pins
	build/pins/bin/python -m pip install --quiet --disable-pip-version-check .
	{ head -n 1 $(PINS) && build/pins/bin/python -m pip freeze --exclude pitchline; } > build/pins/pins.txt
	mv build/pins/pins.txt $(PINS)

clean: ## Remove .venv and build output
	rm -rf $(VENV) build dist

$(BIN)/pip:
	@$(PYTHON) $(IS_RECENT) 2>/dev/null || { \
	  echo "Pitchline needs Python 3.11 or later; found: $$($(PYTHON) --version 2>&1)." >&2; \
	  echo "Install it, or name it: make $(MAKECMDGOALS) PYTHON=/path/to/python3.11" >&2; exit 1; }
	$(PYTHON) -m venv --clear $(VENV)

$(VENV)/.runtime: pyproject.toml | $(BIN)/pip
	$(INSTALL) --editable .
	@touch $@

$(VENV)/.test: pyproject.toml $(PINS) | $(BIN)/pip
	$(INSTALL) --constraint $(PINS) --editable '.[test]'
	@touch $@ $(VENV)/.runtime

$(VENV)/.ci: pyproject.toml $(PINS) | $(BIN)/pip
	$(INSTALL) --constraint $(PINS) --editable '.[test,ci]'
	@touch $@ $(VENV)/.test $(VENV)/.runtime
