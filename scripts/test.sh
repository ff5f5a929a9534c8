#!/usr/bin/env bash
# Every test, on the quick build. `make test` has made it, and installed the tools.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"
unset ROLECALL_TEST_POSTGRES ROLECALL_BIN

step "Building the tests" cargo test --locked --no-run --lib --test api --test postgres
say "Rust tests on SQLite"
cargo test --quiet --locked

postgres="$(scripts/postgres.sh create)"
eval "$postgres"
trap 'scripts/postgres.sh destroy' EXIT
say "Rust tests on Postgres"
cargo test --quiet --locked --test api
# These mostly wait.
cargo test --quiet --locked --test postgres -- --test-threads=5

step "The API against its OpenAPI document" scripts/fuzz-api.sh
say "Browser tests"
npm test --silent --prefix end2end
