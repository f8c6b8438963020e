#!/bin/sh
# clang-tidy on every C++ unit. Only build/lint's compile commands are used; nothing is built.
set -eu

cmake -S . -B build/lint -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++-19 \
  -DLAMBDA_M_TESTS=ON -DLAMBDA_M_FUZZ=ON -DLAMBDA_M_BENCH=ON >/dev/null
run-clang-tidy-19 -quiet -p build/lint -j "$JOBS" >build/lint/report 2>&1 || {
  grep -v ' warnings generated\.$' build/lint/report
  exit 1
}

sysroot="$(em-config CACHE)/sysroot"
clang-tidy-19 --quiet wasm/*.cpp -- -std=c++20 -Iengine --target=wasm32-unknown-emscripten \
  --sysroot="$sysroot" -isystem "$sysroot/include/c++/v1" -isystem "$sysroot/include/compat"
