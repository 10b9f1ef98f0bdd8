PYTHON ?= python3
LINT_PROCESSES ?= 2
BIN := .venv/bin

.PHONY: build test lint lint-python lint-scripts lint-sql pytest quick lock clean

# This runs `dbt build`, and keeps its SQL for the builds that follow.
build: .venv/installed
	$(BIN)/cohortcast build --full
	@echo "The forecast is the one to publish; the other methods are cross-checks. Try next:"
	@echo "  $(BIN)/cohortcast query \"select area_name, persons from projection_totals where method = 'forecast' and scenario = 'baseline' and year = 2040\""
	@$(BIN)/cohortcast report

# pytest runs `dbt build` on the example and on real data, and with it the dbt tests.
test: lint pytest

lint: lint-python lint-scripts lint-sql

# Node.js comes from the system, or else into the virtual environment.
node_modules/.package-lock.json: package-lock.json | .venv/installed
	command -v npm >/dev/null || $(BIN)/nodeenv --python-virtualenv --node=lts
	PATH="$$PATH:$(CURDIR)/$(BIN)" npm ci --silent --ignore-scripts

lint-scripts: node_modules/.package-lock.json
	PATH="$$PATH:$(CURDIR)/$(BIN)" npx eslint --max-warnings 0 src

lint-python: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# The dbt templater loads the sources, so it gets a warehouse of its own.
lint-sql: .venv/installed
	mkdir -p target
	COHORTCAST_DATA= COHORTCAST_DB=target/lint.duckdb $(BIN)/sqlfluff lint analyses models macros tests --processes $(LINT_PROCESSES)

pytest: .venv/installed
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

# The tests that are quick, and need no shared data and no browser.
quick: .venv/installed
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m "not slow and not real_data"

# pip would compile the packages on one core, and their own tests too. Like pip, this passes over a
# file that does not compile.
.venv/installed: requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(None if (3, 11) <= sys.version_info < (3, 14) else "cohortcast needs Python 3.11 to 3.13: try make PYTHON=python3.13")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-deps --no-compile --requirement requirements.lock
	$(BIN)/python -W ignore -m compileall -qq -j 0 -x 'site-packages/.*/tests/' .venv/lib src || true
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

lock: .venv/installed
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
	    --no-header --no-annotate --quiet --output-file requirements.lock

clean:
	rm -rf .venv node_modules target logs
