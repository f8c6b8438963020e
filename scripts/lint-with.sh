#!/bin/sh
# Usage: lint-with.sh clang-format|clang-tidy COMMAND...
# Runs COMMAND, which lints with that tool. Each version formats differently and has other checks,
# so only the findings of version 22 are faults. Those of another are shown as advice.
set -eu

tool=$("${0%/*}/llvm.sh" "$1")
shift
"$@" && exit 0
case $("$tool" --version) in *'version 22.'*) exit 1 ;; esac
echo "These findings are advice only: the code is linted for version 22, and this $tool is another." >&2
