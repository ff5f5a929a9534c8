#!/usr/bin/env bash
# The API tests whose names hold the argument, on the quick build.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

cargo test --locked --test api -- "$@"
