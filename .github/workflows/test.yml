name: Build and test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      # Where there is apt, make installs what is missing.
      - if: runner.os == 'macOS'
        run: brew install cmake ninja emscripten xz nlohmann-json cli11 libzip catch2 llvm coq
      - run: make native
      - run: make test
