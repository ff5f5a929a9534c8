#!/usr/bin/env bash
# Unpacks the release archive away from the checkout, and walks the main job on it in a browser.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-test-tools.sh
hash -r
unpacked="$(mktemp -d)"
trap 'rm -rf "$unpacked"' EXIT
archives=(dist/rolecall-"$(dist/rolecall --version | cut -d ' ' -f 2)"-*.tar.gz)
tar -xzf "${archives[0]}" -C "$unpacked" --strip-components=1

say "The main job on ${archives[0]}"
ROLECALL_BIN="$unpacked/rolecall" npm test --silent --prefix end2end -- main-job hydration
