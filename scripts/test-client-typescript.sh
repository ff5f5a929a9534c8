#!/usr/bin/env bash
# The TypeScript client: its types against the server's document, then its tests on a real server and real databases.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
export NO_PROXY=127.0.0.1 no_proxy=127.0.0.1

[ -n "${ROLECALL_TEST_POSTGRES:-}" ] || die "ROLECALL_TEST_POSTGRES is not set. Run: eval \"\$(scripts/postgres.sh create)\""
ROLECALL_BIN="${ROLECALL_BIN:-$ROOT/target/quick/rolecall}"
[ -x "$ROLECALL_BIN" ] || die "there is no server at $ROLECALL_BIN. Build one, or set ROLECALL_BIN"
ROLECALL_BIN="$(realpath "$ROLECALL_BIN")"
export ROLECALL_BIN

cd "$ROOT/clients/typescript"
[ -d node_modules ] || die "the client's packages are missing. Run: npm ci --ignore-scripts --prefix clients/typescript"

check_drift() { npm run --silent generate -- --check; }
build() { npm run --silent build; }
together check_drift build
npm test --silent
