#!/usr/bin/env bash
# Every test. `make test` has installed the tools.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"
unset ROLECALL_TEST_PGDATA

scratch="$(mktemp -d)"
clean_up() {
  [ -z "${release:-}" ] || kill -- "-$release" 2>/dev/null || true
  [ -z "${ROLECALL_TEST_PGDATA:-}" ] || scripts/postgres.sh destroy
  rm -rf "$scratch"
}
trap clean_up EXIT

say "Building the tests (3 minutes on two cores; 8 the first time)"
cargo test --quiet --locked --no-run
cargo test --quiet --locked --no-run --test postgres
postgres="$(scripts/postgres.sh create)"
eval "$postgres"

# It takes the processor time that the Rust tests leave. Job control gives it a process group to end.
set -m
nice -n 19 make dist </dev/null >"$scratch/release.log" 2>&1 &
release=$!
set +m

say "Rust tests on SQLite"
env -u ROLECALL_TEST_POSTGRES cargo test --quiet --locked
say "Rust tests on Postgres"
cargo test --quiet --locked --test api
cargo test --quiet --locked --test postgres -- --test-threads=1

say "Waiting for the release build"
wait "$release" || { cat "$scratch/release.log" >&2; exit 1; }
release=

# From here on, the binary is the one in the archive, away from the checkout.
archives=(dist/rolecall-"$(dist/rolecall --version | cut -d ' ' -f 2)"-*.tar.gz)
tar -xzf "${archives[0]}" -C "$scratch" --strip-components=1
export ROLECALL_BIN="$scratch/rolecall"

say "The API against its OpenAPI document"
scripts/fuzz-api.sh
say "Browser tests"
npm test --silent --prefix end2end
