#!/usr/bin/env bash
# Every test on the quick build, which `make test` has made.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"
unset ROLECALL_TEST_POSTGRES ROLECALL_BIN

# A test spends part of its time waiting.
export RUST_TEST_THREADS="${RUST_TEST_THREADS:-4}"

fuzz_api() { step "The API against its OpenAPI document" scripts/fuzz-api.sh; }
test_postgres_itself() {
  say "Failover, outages and poolers"
  cargo test --quiet --locked --test postgres -- --test-threads=5
}

scripts/build-tests.sh
hash -r

say "Rust tests on SQLite"
cargo test --quiet --locked

# No test crashes this one, or uses its tables for long. The tests of failover make their own.
postgres="$(scripts/postgres.sh create fsync=off full_page_writes=off autovacuum=off)"
eval "$postgres"
trap 'scripts/postgres.sh destroy' EXIT
say "Rust tests on Postgres"
cargo test --quiet --locked --test api
together fuzz_api test_postgres_itself
say "The client libraries"
together scripts/test-client-typescript.sh scripts/test-client-python.sh

say "Browser tests"
npm test --silent --prefix end2end
