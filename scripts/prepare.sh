#!/bin/sh
# npm's `prepare`: builds the package for `npm pack` and for an install from git.
set -eu

# npm also runs this after installing the checkout's own dependencies, which needs no build.
case ${npm_command:-} in
ci | install) [ "$(cd "${INIT_CWD:-.}" && pwd -P)" != "$(pwd -P)" ] || exit 0 ;;
esac

# Installing a package must not install system packages, so what is missing is only named.
INSTALL=no make package >&2
