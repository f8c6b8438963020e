#!/bin/sh
# Stands before the compiler in the lint build: runs clang-tidy on one unit. The compiler then only
# preprocesses, which tells Ninja the files that the verdict depends on.
set -eu

compiler=$1
shift
for unit; do :; done
report=$("$CLANG_TIDY" --quiet -p . "$unit" 2>&1) || {
  printf '%s\n' "$report" | grep -v ' warnings generated\.$'
  exit 1
}
exec "$compiler" "$@" -E -dM -Qunused-arguments
