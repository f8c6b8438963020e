#!/bin/sh
# Usage: install.sh GROUP...
# Installs the packages that those groups lack, and says which, on any system that has apt. On other
# systems, or with INSTALL=no, it names them and fails.
set -eu

missing=''
lack() { case " $missing " in *" $1 "*) ;; *) missing="$missing $1" ;; esac; }
has() { command -v "$1" >/dev/null; }

# Each takes a package, then the program or file by which to find it.
program() { has "$2" || lack "$1"; }
header() {
  for prefix in /usr /usr/local /opt/homebrew; do
    [ ! -e "$prefix/include/$2" ] || return 0
  done
  lack "$1"
}
llvm() { "${0%/*}/llvm.sh" "$2" >/dev/null || lack "$1"; }
tex() { kpsewhich "$2" >/dev/null 2>&1 || lack "$1"; }

has_chromium() {
  has chromium || has chromium-browser || has google-chrome ||
    [ -d '/Applications/Google Chrome.app' ] || [ -d /Applications/Chromium.app ]
}

engine() {
  program cmake cmake
  program ninja-build ninja
  header nlohmann-json3-dev nlohmann/json.hpp
}
cli() {
  engine
  header libcli11-dev CLI/CLI.hpp
  # It brings zlib with it.
  header libzip-dev zip.h
}
sanitizers() {
  cli
  if clang=$("${0%/*}/llvm.sh" clang++); then
    version=$("$clang" -dumpversion)
    [ -d "$("$clang" -print-resource-dir)/include/sanitizer" ] || lack "libclang-rt-${version%%.*}-dev"
  else
    lack clang-22
    lack libclang-rt-22-dev
  fi
}

for group in "$@"; do
  case $group in
  node)
    program nodejs node
    program npm npm
    ;;
  wasm)
    engine
    program emscripten emcmake
    program xz-utils xz
    ;;
  native)
    cli
    program g++ c++
    ;;
  sanitizers) sanitizers ;;
  catch2) header catch2 catch2 ;;
  lint)
    llvm clang-format-22 clang-format
    llvm clang-tidy-22 clang-tidy
    ;;
  chromium) has_chromium || lack chromium ;;
  headless) has_chromium || program chromium-headless-shell chromium-headless-shell ;;
  coq) program coq coqc ;;
  release)
    program git git
    has firefox || program firefox-esr firefox-esr
    program webkit2gtk-driver WebKitWebDriver
    program xvfb xvfb-run
    program xauth xauth
    program poppler-utils pdftotext
    tex texlive-latex-base amsmath.sty
    tex texlive-latex-recommended beamer.cls
    tex texlive-pictures tikz-cd.sty
    tex texlive-science stmaryrd.sty
    tex lmodern lmodern.sty
    tex texlive-lang-spanish spanish.ldf
    tex texlive-lang-german ngerman.ldf
    tex texlive-lang-french french.ldf
    program pandoc pandoc
    ;;
  *)
    echo "install.sh: there is no group $group" >&2
    exit 2
    ;;
  esac
done
[ -n "$missing" ] || exit 0

refuse() {
  echo "Missing, by their Debian names:$missing" >&2
  echo "$1" >&2
  exit 1
}
if [ "${INSTALL:-yes}" = no ] || ! has apt-get; then
  refuse 'Install them with your package manager, then try again. docs/development.md has more.'
fi
sudo=''
if [ "$(id -u)" != 0 ]; then
  has sudo || refuse 'Installing them takes root, and there is no sudo.'
  sudo=sudo
fi

echo "Installing with ${sudo:+sudo }apt-get:$missing"
$sudo apt-get update -qq

# An apt that lacks clang 22 may have 19, which builds the code too.
apt-get install --simulate -qq clang-22 >/dev/null 2>&1 || missing=$(echo "$missing" | sed 's/-22/-19/g')

# The names are Debian's, and apt installs nothing at all if it does not know one of them.
known='' unknown=''
for package in $missing; do
  if apt-get install --simulate -qq "$package" >/dev/null 2>&1; then
    known="$known $package"
  else
    unknown="$unknown $package"
  fi
done
# shellcheck disable=SC2086 # one word a package
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $known
missing=$unknown
[ -z "$missing" ] || refuse "This system's apt cannot install them. Get them another way, then try again."
