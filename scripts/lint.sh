#!/usr/bin/env bash
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

lint_rust() {
  say "Formatting"
  cargo fmt --all --check
  step "Clippy on the server, with its tests" cargo clippy --locked --workspace --all-targets --test postgres -- -D warnings
  step "Clippy on the browser's half" \
    cargo clippy --locked --lib --no-default-features --features hydrate --target wasm32-unknown-unknown -- -D warnings
  step "Clippy on the library alone" cargo clippy --locked --lib --no-default-features --features condition -- -D warnings
}

lint_the_rest() {
  say "Import circles, and text outside the catalogue"
  python3 -m unittest discover --quiet --start-directory scripts/source
  python3 scripts/source/check.py src
  say "Scripts, the benchmark, the sign-in example and the browser tests"
  python3 -m unittest --quiet scripts/test_free_port.py
  shellcheck --external-sources scripts/*.sh .ci/run
  ruff check --quiet --no-cache bench scripts end2end/support
  ruff format --quiet --no-cache --check bench scripts end2end/support
  mypy --strict --no-error-summary --cache-dir "$CACHE/mypy" bench scripts end2end/support
  npm run --silent --prefix end2end lint
  say "The client libraries, and the example product"
  npm run --silent --prefix clients/typescript lint
  npm run --silent --prefix examples/workspaces lint
  ruff check --quiet --no-cache clients/python
  ruff format --quiet --no-cache --check clients/python
  mypy --strict --no-error-summary --cache-dir "$CACHE/mypy-client" clients/python/src clients/python/scripts
}

scripts/install-test-tools.sh
hash -r
together lint_rust lint_the_rest
