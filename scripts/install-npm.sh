#!/bin/sh
# Brings node_modules up to date with the lock file, and says so. Vite needs a newer Node than
# Debian 12 has, so where the system's is too old, one goes into build/node.
set -eu

if ! node -e '
  const [major, minor] = process.versions.node.split(".").map(Number);
  process.exit(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19) ? 0 : 1)'
then
  echo "Installing with npm: Node 22, into build/node ($(node --version) is too old)"
  npm install --prefix build/node --no-audit --no-fund --ignore-scripts \
    "node-bin@npm:node-$(node -p 'process.platform + "-" + process.arch')@22"
fi

if ! cmp -s package-lock.json node_modules/.installed-lock; then
  echo 'Installing with npm: the packages of package-lock.json, into node_modules'
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock
fi
