#!/bin/sh
# clang-tidy on every C++ unit that has changed since it last passed. Nothing is built.
set -eu

CLANG_TIDY=$(scripts/llvm.sh clang-tidy)
export CLANG_TIDY

# The analyzer follows paths through the sources that a unit includes only where the unit has
# "UnifiedSource" in its path, as those of WebKit do.
folder=build/lint/UnifiedSource

# As a flag, the sum makes Ninja run every unit again when the checks change.
checks=$(echo "$CLANG_TIDY" | cat - .clang-tidy | cksum | cut -d ' ' -f 1)
cmake -S . -B "$folder" -G Ninja --log-level=WARNING \
  -DCMAKE_CXX_COMPILER="$(scripts/llvm.sh clang++)" \
  -DCMAKE_CXX_COMPILER_LAUNCHER="$PWD/scripts/tidy-unit.sh" -DCMAKE_CXX_FLAGS="-DCHECKS=$checks" \
  -DLAMBDA_M_TESTS=ON -DLAMBDA_M_FUZZ=ON -DLAMBDA_M_BENCH=ON >/dev/null
units=$(ninja -C "$folder" -t targets all | sed -n 's/\.o: CXX_COMPILER.*/.o/p')
[ -n "$units" ]

# That is a convention of clang's, so make sure that it still holds.
echo 'int planted() { int* none = nullptr; return *none; }' >"$folder/planted.cpp"
echo '#include "planted.cpp"' >"$folder/planted.cxx"
"$CLANG_TIDY" --quiet --header-filter=. "$folder/planted.cxx" -- 2>&1 | grep -q core.NullDereference || {
  echo 'clang-tidy did not find a null dereference that was planted in an included source.' >&2
  exit 1
}

echo "$units" | xargs ninja -C "$folder" -j "$JOBS" -k 0

# An Emscripten that has compiled nothing yet has not unpacked its headers.
em++ -fsyntax-only -x c++ /dev/null
sysroot="$(em-config CACHE)/sysroot"
"$CLANG_TIDY" --quiet wasm/*.cpp -- -std=c++20 -Iengine --target=wasm32-unknown-emscripten \
  --sysroot="$sysroot" -isystem "$sysroot/include/c++/v1" -isystem "$sysroot/include/compat"
