#!/bin/sh
# Usage: llvm.sh clang++|clang-format|clang-tidy
# Prints the program to run for that tool, or fails if there is none that can read this code.
# Version 22 comes first, since the code is formatted and linted for it. Then the system's own,
# Homebrew's, which is not on PATH, and the newest with a number.
set -eu

oldest=16
names="$1-22 $1 /opt/homebrew/opt/llvm/bin/$1 /usr/local/opt/llvm/bin/$1"
number=30
while [ $number -ge $oldest ]; do
  names="$names $1-$number"
  number=$((number - 1))
done

for name in $names; do
  said=$("$name" --version 2>/dev/null) || continue
  said=${said#*version }
  if [ "${said%%.*}" -ge $oldest ] 2>/dev/null; then
    echo "$name"
    exit 0
  fi
done
exit 1
