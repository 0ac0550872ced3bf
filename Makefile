BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
# The newest that pyproject.toml allows.
NEWEST_PYTHON := 3.13
# A version, which uv finds or fetches, or the path of a Python.
INSTALL_ON ?= $(NEWEST_PYTHON)

.PHONY: build test quick figures kill-test test-install test-windows bench lint lock schema reference

build: .venv/installed
	@$(BIN)/worklife build

# tests/conftest.py puts the long files first, so that no core waits at the end.
test: .venv/installed-dev
	$(BIN)/pytest -n 2 --dist loadfile --no-loadscope-reorder

quick: .venv/installed-dev
	$(BIN)/pytest -n 2 -m "not build and not slow"

figures: .venv/installed-dev
	WORKLIFE_WRITE_FIGURES=1 $(BIN)/pytest -m figures

kill-test: .venv/installed-dev
	WORKLIFE_KILLS=20 $(BIN)/pytest tests/builds/test_safety.py -k killed

# The README's command, into a temporary folder, and then a build.
test-install: .venv/installed-dev
	folder=$$(mktemp -d) && trap 'rm -rf "$$folder"' EXIT && \
	UV_TOOL_DIR="$$folder/tools" UV_TOOL_BIN_DIR="$$folder/bin" PATH="$$folder/bin:$$PATH" \
		$(BIN)/uv tool install --quiet --python "$(INSTALL_ON)" --constraints requirements.txt . && \
	cd "$$folder" && bin/worklife init examples --examples && bin/worklife build examples/synthetic_enoe

test-windows: .venv/installed-dev
	tests/windows/wine.sh $(NEWEST_PYTHON)

bench: .venv/installed
	@$(BIN)/python -m benchmarks $(BENCH)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/sqlfluff lint models tests

# Versions stay unless pyproject.toml rules them out, or LOCK="--upgrade-package NAME" moves one.
# The users' lock is a part of the developers', so that users get what the tests run on.
COMPILE := $(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate
lock: .venv/installed-dev
	$(COMPILE) pyproject.toml --extra dev $(LOCK) --output-file requirements-dev.txt
	$(COMPILE) pyproject.toml --constraints requirements-dev.txt --output-file requirements.txt

schema: .venv/installed
	$(BIN)/python -c "import json; from worklife.inputs.settings import Settings; \
		print(json.dumps(Settings.model_json_schema(), indent=1))" > docs/study.schema.json

reference: .venv/installed
	$(BIN)/python tools/write_sources.py
	$(BIN)/python docs/reference.py

.venv/installed: requirements.txt pyproject.toml
	@python=$$(sh tools/find_python.sh $(PYTHON)) && echo "Making .venv with $$python" && \
	if [ "$$("$$python" -V)" = "$$($(BIN)/python -V 2>&1)" ]; then "$$python" -m venv .venv; \
	else "$$python" -m venv --clear .venv; fi
	$(BIN)/python -m pip install --quiet --no-deps -r requirements.txt -e .
	@touch $@

.venv/installed-dev: .venv/installed requirements-dev.txt
	$(BIN)/python -m pip install --quiet --no-deps -r requirements-dev.txt
	@touch $@
