#!/usr/bin/env bash
# The Python client: its generated files against their sources, then its tests on a real server and real databases.
# Arguments go to pytest. With --generate, it only rewrites the generated files.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
export NO_PROXY="127.0.0.1${NO_PROXY:+,$NO_PROXY}" no_proxy="127.0.0.1${no_proxy:+,$no_proxy}"

[ "${1:-}" = --generate ] || [ -n "${ROLECALL_TEST_POSTGRES:-}" ] ||
  die "ROLECALL_TEST_POSTGRES is not set. Run: eval \"\$(scripts/postgres.sh create)\""
ROLECALL_BIN="${ROLECALL_BIN:-$ROOT/target/quick/rolecall}"
[ -x "$ROLECALL_BIN" ] || die "there is no server at $ROLECALL_BIN. Build one, or set ROLECALL_BIN"
ROLECALL_BIN="$(realpath "$ROLECALL_BIN")"
export ROLECALL_BIN

pip_install "$ROOT/clients/python/requirements.txt"
cd "$ROOT/clients/python"
[ "${1:-}" != --generate ] || exec python3 scripts/generate.py

arguments=("$@")
check_drift() { python3 scripts/generate.py --check; }
run_tests() { python3 -m pytest --quiet -p no:cacheprovider "${arguments[@]}"; }
together check_drift run_tests
