#!/usr/bin/env bash
# Installs what the release build needs. Does nothing when it is all there.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

BINARYEN=132

"$ROOT/scripts/install-toolchain.sh"
have git || apt_install "Git (under a minute)" git
have npm || apt_install "Node.js (about 1 minute)" nodejs npm
hash -r

if [[ "$(wasm-opt --version 2>/dev/null)" != *"version $BINARYEN"* ]]; then
  step "Installing wasm-opt (a few seconds)" npm install --silent --prefix "$CACHE/npm" "binaryen@$BINARYEN"
fi
