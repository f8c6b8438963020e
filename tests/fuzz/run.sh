#!/bin/sh
# run.sh BUILD SECONDS: runs both fuzzers side by side. The corpus, the logs and any input that
# makes a finding stay in BUILD.
set -eu
build=$1
seconds=$2
node "$(dirname "$0")/seeds.mjs" "$build/corpus"

fuzz() {
  if "$build/fuzz-$1" "$build/corpus/$1" -dict="$build/corpus/dictionary" -max_len=1024 \
    -max_total_time="$seconds" -timeout=60 -rss_limit_mb=3072 -artifact_prefix="$build/$1-" \
    >"$build/$1.log" 2>&1; then
    echo "$1: no finding. $(tail -n 1 "$build/$1.log")"
  else
    tail -n 60 "$build/$1.log"
    echo "$1: a finding; see $build/$1.log"
    return 1
  fi
}

fuzz parser &
parser=$!
status=0
fuzz protocol || status=1
wait "$parser" || status=1
exit "$status"
