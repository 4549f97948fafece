# Each target sets up what it needs in .venv. Options, given as NAME=value:
#   PYTHON       the CPython, 3.11 or later, that makes .venv
#   MICROPYTHON  a MicroPython binary to run and test on, in place of the pinned one
#   HEAP         the heap of `make run` (272k, like a Pico's)
#   PARTS        the parts of the library to build, such as "standard"; all if left out
#   MPY_VERSION  5, for MicroPython 1.12 to 1.18
#   MPY_CROSS    another mpy-cross, such as CircuitPython's
#   PORT         the serial port of `make deploy` and `make deploy-romfs`
#   BUILD        what they, `make mip`, `make romfs` and `make frozen` take: mpy or mpy-bignum
#   ARGS         more arguments for pytest, the benchmark or the playground

PYTHON ?= python3
MPY_VERSION ?= 6
PORT ?= auto
BUILD ?= mpy
export MICROPYTHON HEAP

BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
CHOSEN := $(if $(PARTS),--parts "$(PARTS)")
PACKAGES := build/$(BUILD)/ucas build/app/ucas_app
COMPILE := $(BIN)/python tools/build.py --mpy-version $(MPY_VERSION) $(CHOSEN) \
	$(if $(MPY_CROSS),--mpy-cross "$(MPY_CROSS)")

.PHONY: run test mpy size lint bundles deploy mip romfs deploy-romfs frozen
.PHONY: playground bench figures catalogue package.json clean

run: .venv/run.done
	@$(COMPILE) --out build/mpy
	@$(COMPILE) --out build/app --app
	@$(BIN)/python tools/run.py

test: .venv/dev.done
	$(BIN)/python -m pytest -n auto $(ARGS)

mpy: .venv/run.done
	$(COMPILE) --out build/mpy
	$(COMPILE) --out build/mpy-bignum --bignum
	$(COMPILE) --out build/app --app

size: .venv/run.done
	@$(BIN)/python tools/size.py $(CHOSEN)

lint: .venv/dev.done .venv/stubs.done
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy tools firmware/ucas_app/cli.py
	$(BIN)/mypy --config-file tools/mypy-device.ini

bundles: .venv/dev.done
	$(BIN)/python tools/bundle.py --out build/bundles $(CHOSEN)

deploy: .venv/dev.done mpy
	$(BIN)/python tools/deploy.py --port "$(PORT)" $(PACKAGES)

mip: mpy
	$(BIN)/python tools/mip_index.py --out build/mip $(PACKAGES)

romfs: .venv/dev.done mpy
	$(BIN)/python tools/romfs.py --out build/ucas.romfs $(PACKAGES)

deploy-romfs: romfs
	$(BIN)/python -m mpremote connect "$(PORT)" romfs deploy build/ucas.romfs

frozen: mpy
	$(BIN)/python tools/freeze.py --out build/frozen build/$(BUILD)/ucas

playground: .venv/run.done
	$(BIN)/python tools/build_playground.py $(CHOSEN) $(ARGS)

bench: .venv/dev.done
	$(BIN)/python tools/bench.py $(ARGS)

figures: .venv/dev.done
	$(BIN)/python tools/bench.py --write-docs $(ARGS)

catalogue: .venv/run.done
	$(BIN)/python tools/write_catalogue.py

package.json: .venv/run.done
	$(BIN)/python tools/package_json.py

clean:
	rm -rf build

# Set-up talks on standard error and reads nothing, so `make run` works in a pipe from the start.
.venv/run.done: requirements.txt
	@echo "Setting up .venv" >&2
	@test -x $(BIN)/python || $(PYTHON) -m venv .venv >&2 </dev/null
	@$(INSTALL) -r requirements.txt >&2 </dev/null
	@touch $@

.venv/dev.done: requirements-dev.txt .venv/run.done
	$(INSTALL) -r requirements-dev.txt
	@touch $@

# The stubs replace the standard library's, so they get a folder that only the device check reads.
.venv/stubs.done: requirements-stubs.txt .venv/run.done
	rm -rf .venv/stubs
	$(INSTALL) --no-deps --target .venv/stubs -r requirements-stubs.txt
	@touch $@
