# docs/development.md describes the targets. Options, given as `make test NAME=value`:
#   JOBS             how many compilers and tests run at once
#   PORT             where `make run` serves the page
#   INSTALL=no       name missing system packages, and install none
#   LAMBDA_N_WAYS    a folder of lambda-n-ways terms, for `test` and `bench`
#   ELSA_TESTS       a folder of Elsa's own tests, for `test`
#   LAMBDA_M_ROUNDS  multiplies the rounds of the property tests
#   BENCH            arguments for tests/bench/run.mjs, such as the sections to run
#   FUZZ_SECONDS     how long `make fuzz` runs each fuzzer

# This file keeps to GNU make 3.81, which macOS has. That make looks for a recipe's program on its own
# PATH, not on the one set below, unless it is told to use another shell than /bin/sh.
SHELL := /usr/bin/env sh

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PORT ?= 4173
FUZZ_SECONDS ?= 600
export JOBS
ifdef LAMBDA_N_WAYS
override LAMBDA_N_WAYS := $(abspath $(LAMBDA_N_WAYS))
export LAMBDA_N_WAYS
endif
ifdef ELSA_TESTS
override ELSA_TESTS := $(abspath $(ELSA_TESTS))
export ELSA_TESTS
endif
export PATH := $(CURDIR)/build/node/node_modules/.bin:$(CURDIR)/node_modules/.bin:$(PATH)

CCACHE := $(if $(shell command -v ccache),-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
SANITIZED := -DCMAKE_CXX_COMPILER=$$(scripts/llvm.sh clang++) -DCMAKE_CXX_FLAGS=-O1 -DLAMBDA_M_SANITIZE=ON
CPP_SOURCES = $(shell find engine wasm tests -name '*.[ch]pp')
SLOW_TESTS := $(patsubst %,tests/protocol/%.test.mjs,claims claims-diagrams claims-reference depth limits n-ways)
TEST_PROTOCOL := LAMBDA_M_CLI=$(CURDIR)/build/sanitized/lambda-m \
	node --test --test-concurrency=$(JOBS) --test-reporter=spec
CHECK_GROUPS := node wasm sanitizers catch2 lint
# Two targets at a time, each with half the jobs. More compilers than cores only slow each other.
TOGETHER := $(MAKE) --no-print-directory $(if $(filter 1,$(JOBS)),,-j 2) JOBS=$$((($(JOBS) + 1) / 2)) \
	$(if $(filter output-sync,$(.FEATURES)),--output-sync=target)

# $(call build,folder,options,targets): configures build/<folder> and builds the targets there.
build = $(if $(filter wasm,$1),emcmake) cmake -S . -B build/$1 -G Ninja $(CCACHE) $2 >/dev/null \
	&& cmake --build build/$1 -j $(JOBS) $(if $3,--target $3)

.PHONY: run dist wasm table native package check test test-long test-release lint format bench fuzz clean \
	lint-and-test-engine build-sanitized build-wasm build-dist lint-cpp lint-rest

run: dist
	@node scripts/serve.mjs $(PORT)

dist: wasm
	node scripts/build-site.mjs

wasm:
	@scripts/install.sh node wasm
	@scripts/install-npm.sh build
	@$(MAKE) --no-print-directory build-wasm

table: wasm
	@scripts/install-npm.sh checks
	node scripts/write-table.mjs
	npx biome format --write wasm/protocol/table.ts

native:
	@scripts/install.sh native
	$(call build,native,-DCMAKE_BUILD_TYPE=Release,lambda-m)

package: dist
	@scripts/install-npm.sh checks
	npx tsc -p wasm/tsconfig.package.json

# AddressSanitizer checks as much with these, but records less of where each block was allocated.
check test: export ASAN_OPTIONS ?= malloc_context_size=2:allocator_release_to_os_interval_ms=-1
check:
	@scripts/install.sh $(CHECK_GROUPS)
	@scripts/install-npm.sh checks
	@$(MAKE) --no-print-directory lint-and-test-engine
	$(TEST_PROTOCOL) $(filter-out $(SLOW_TESTS),$(wildcard tests/protocol/*.test.mjs))

test:
	@scripts/install.sh $(CHECK_GROUPS) headless coq
	@scripts/install-npm.sh checks
	@$(MAKE) --no-print-directory lint-and-test-engine
	$(TEST_PROTOCOL) tests/coq/*.test.mjs tests/protocol/*.test.mjs
	LAMBDA_M_SITE_BUILT=1 npx playwright test

test-long: export LAMBDA_M_ROUNDS ?= 100
test-long:
	@scripts/install.sh native catch2
	$(call build,long,-DCMAKE_CXX_FLAGS=-O2 -DLAMBDA_M_TESTS=ON)
	ctest --test-dir build/long -j $(JOBS) --output-on-failure --no-tests=error --timeout 0

test-release: native package
	@scripts/install.sh chromium release coq
	LAMBDA_M_COQ=all node --test --test-reporter=spec tests/coq/*.test.mjs
	node --test --test-concurrency=1 --test-reporter=spec tests/latex/*.test.mjs tests/release/*.test.mjs

lint:
	@scripts/install.sh $(CHECK_GROUPS)
	@scripts/install-npm.sh checks
	@$(MAKE) --no-print-directory lint-rest lint-cpp

format:
	@scripts/install.sh node lint
	@scripts/install-npm.sh checks
	@$$(scripts/llvm.sh clang-format) -i $(CPP_SOURCES)
	npx biome check --write

bench: native dist
	@scripts/install.sh chromium coq
	@scripts/install-npm.sh checks
	$(call build,native,-DCMAKE_BUILD_TYPE=Release -DLAMBDA_M_BENCH=ON,bench-driver)
	$(call build,wasm,-DCMAKE_BUILD_TYPE=Release -DLAMBDA_M_BENCH=ON,bench-driver)
	node tests/bench/run.mjs $(BENCH)

fuzz:
	@scripts/install.sh node sanitizers
	$(call build,fuzz,$(SANITIZED) -DLAMBDA_M_FUZZ=ON)
	tests/fuzz/run.sh build/fuzz $(FUZZ_SECONDS)

clean:
	rm -rf build dist test-results

# The targets below install nothing, so that they can run side by side.

# The sanitized build takes as long as the other three.
lint-and-test-engine:
	$(TOGETHER) build-sanitized lint-rest build-dist lint-cpp
	ctest --test-dir build/sanitized -j $(JOBS) --output-on-failure --no-tests=error

build-wasm:
	$(call build,wasm,-DCMAKE_BUILD_TYPE=Release,glue)
	node scripts/build-module.mjs

build-dist: build-wasm
	node scripts/build-site.mjs

build-sanitized:
	$(call build,sanitized,$(SANITIZED) -DLAMBDA_M_TESTS=ON)

lint-cpp:
	scripts/lint-with.sh clang-tidy scripts/lint-cpp.sh

lint-rest:
	@scripts/lint-with.sh clang-format $$(scripts/llvm.sh clang-format) --dry-run --Werror $(CPP_SOURCES)
	node scripts/check-layers.mjs
	npx biome check --error-on-warnings
	npx tsc
