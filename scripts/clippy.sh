#!/usr/bin/env bash
# Clippy on each way in which the crate is built.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

step "Clippy on the server, with its tests" cargo clippy --locked --workspace --all-targets --test postgres -- -D warnings
step "Clippy on the browser's half" \
  cargo clippy --locked --lib --no-default-features --features hydrate --target wasm32-unknown-unknown -- -D warnings
step "Clippy on the library alone" cargo clippy --locked --lib --no-default-features --features condition -- -D warnings
