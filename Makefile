# Each target sets up its own virtual environment.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
# An editable install leaves this to the first run, which may not be allowed to write.
COMPILE := $(BIN)/python -m compileall -q engine generated

.PHONY: demo serve test lint build docs picture lowest

demo: $(VENV)/core.stamp
	$(BIN)/gearspec rate spec/examples/tr30-2022-example-1.yaml

serve: $(VENV)/web.stamp
	$(BIN)/gearspec serve $(CASE)

test: $(VENV)/dev.stamp
	$(BIN)/python -m pytest -q -n auto --dist worksteal

lint: $(VENV)/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/gearspec build --check

build: $(VENV)/core.stamp
	$(BIN)/gearspec build

docs: $(VENV)/dev.stamp
	$(BIN)/gearspec build
	$(BIN)/gearspec docs $(DOCS_OPTIONS)
	$(BIN)/mkdocs build --strict

picture: $(VENV)/dev.stamp
	$(BIN)/python .ci/picture.py

lowest:
	$(PYTHON) .ci/lowest.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/core.stamp: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	$(COMPILE)
	touch $@

$(VENV)/web.stamp: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e ".[web,pdf]"
	$(COMPILE)
	touch $@

$(VENV)/dev.stamp: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e ".[dev]"
	$(COMPILE)
	touch $@
