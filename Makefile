PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: build test quick kill-test bench lint schema reference

build: .venv/installed
	$(BIN)/dbt build
	@echo
	@$(BIN)/worklife show

test: .venv/installed-dev
	$(BIN)/pytest -n 2 --dist loadfile

quick: .venv/installed-dev
	$(BIN)/pytest -n 2 -m "not build"

kill-test: .venv/installed-dev
	WORKLIFE_KILLS=20 $(BIN)/pytest tests/builds/test_safety.py -k killed

bench: .venv/installed
	@$(BIN)/python -m benchmarks $(BENCH)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/sqlfluff lint models tests

schema: .venv/installed
	$(BIN)/python -c "import json; from worklife.inputs.settings import Settings; \
		print(json.dumps(Settings.model_json_schema(), indent=1))" > docs/study.schema.json

reference: .venv/installed
	$(BIN)/python docs/reference.py

.venv/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-deps -r requirements.txt -e .
	@touch $@

.venv/installed-dev: .venv/installed requirements-dev.txt
	$(BIN)/python -m pip install --quiet --no-deps -r requirements-dev.txt
	@touch $@
