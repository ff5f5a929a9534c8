#!/usr/bin/env bash
# Every test. `make test` has installed the tools and made the release archive.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"
unset ROLECALL_TEST_POSTGRES

say "Rust tests on SQLite"
cargo test --quiet --locked

postgres="$(scripts/postgres.sh create)"
eval "$postgres"
unpacked="$(mktemp -d)"
trap 'scripts/postgres.sh destroy; rm -rf "$unpacked"' EXIT
say "Rust tests on Postgres"
cargo test --quiet --locked --test api
cargo test --quiet --locked --test postgres -- --test-threads=1

# From here on, the binary is the one in the archive, away from the checkout.
archives=(dist/rolecall-"$(dist/rolecall --version | cut -d ' ' -f 2)"-*.tar.gz)
tar -xzf "${archives[0]}" -C "$unpacked" --strip-components=1
export ROLECALL_BIN="$unpacked/rolecall"

say "The API against its OpenAPI document"
scripts/fuzz-api.sh
say "Browser tests"
npm test --silent --prefix end2end
