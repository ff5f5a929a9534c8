#!/usr/bin/env bash
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-test-tools.sh
hash -r

say "Formatting"
cargo fmt --all --check
say "Clippy: the server with its tests, the browser, and the library alone"
cargo clippy --quiet --locked --workspace --all-targets --test postgres -- -D warnings
cargo clippy --quiet --locked --lib --no-default-features --features hydrate --target wasm32-unknown-unknown -- -D warnings
cargo clippy --quiet --locked --lib --no-default-features --features condition -- -D warnings
say "Scripts, the benchmark and the browser tests"
shellcheck --external-sources scripts/*.sh .ci/run
ruff check --quiet --no-cache bench
ruff format --quiet --no-cache --check bench
mypy --strict --no-error-summary --cache-dir "$CACHE/mypy" bench
npm run --silent --prefix end2end lint
