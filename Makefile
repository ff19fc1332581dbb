PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
VERDICTS ?= tests/data/verdicts.csv
REFUSING := $(addprefix tests/kernel/test_,axioms.py cells.py checker.py format2.py format3.py refusals.py sets.py)
REFUSING += tests/prover/test_packing.py

.PHONY: prove test test-slow refusals lint proofs verdicts bench

prove: $(VENV)/.base
	@$(BIN)/dbsat prove --n 3 --m 4 --b 3

test: $(VENV)/.test
	$(BIN)/pytest -q -n 2 --dist worksteal -m "not slow"

test-slow: $(VENV)/.test
	$(BIN)/pytest -q -n 2 --dist worksteal -m slow

# Fails unless these tests, without their random examples, reach each refusal in the kernel.
refusals: $(VENV)/.test
	$(BIN)/coverage run --include='dbsat/kernel/*' -m pytest -q -m "not slow and not hypothesis" $(REFUSING)
	$(BIN)/python scripts/refusals.py

lint: $(VENV)/.test $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# make proofs SEARCH=all, or SEARCH=jr/plain
proofs: $(VENV)/.base
	$(BIN)/python scripts/proofs.py --search $(SEARCH)

# make verdicts VERDICTS=path/to/verdicts.csv
verdicts: $(VENV)/.base
	$(BIN)/python scripts/verdicts.py "$(VERDICTS)"

bench: $(VENV)/.base
	$(BIN)/python scripts/bench.py

$(VENV)/.base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install -q -e .
	@touch $@

$(VENV)/.test $(VENV)/.lint: $(VENV)/.%: $(VENV)/.base
	$(BIN)/python -m pip install -q -e ".[$*]"
	@touch $@
