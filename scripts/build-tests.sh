#!/usr/bin/env bash
# Compiles the Rust tests, and meanwhile installs what the lints and the tests need.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

build_tests() { step "Building the tests" cargo test --locked --no-run --lib --test api --test postgres; }

together scripts/install-test-tools.sh build_tests
