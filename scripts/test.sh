#!/usr/bin/env bash
# Every test on the quick build, which `make test` has made, and the lints.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"
unset ROLECALL_TEST_POSTGRES ROLECALL_BIN

# A test spends part of its time waiting.
export RUST_TEST_THREADS="${RUST_TEST_THREADS:-4}"

build_tests() { step "Building the tests" cargo test --locked --no-run --lib --test api --test postgres; }
test_from_outside() {
  step "The API against its OpenAPI document" scripts/fuzz-api.sh
  say "Browser tests"
  npm test --silent --prefix end2end
}
test_postgres_itself_and_lint() {
  say "Failover, outages and poolers"
  cargo test --quiet --locked --test postgres -- --test-threads=5
  # The lints take the time that the other tests leave idle, and do not slow them.
  nice -n 19 scripts/lint.sh
}

together scripts/install-test-tools.sh build_tests
hash -r

say "Rust tests on SQLite"
cargo test --quiet --locked

postgres="$(scripts/postgres.sh create)"
eval "$postgres"
trap 'scripts/postgres.sh destroy' EXIT
say "Rust tests on Postgres"
cargo test --quiet --locked --test api
together test_from_outside test_postgres_itself_and_lint
