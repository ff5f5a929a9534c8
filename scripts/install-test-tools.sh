#!/usr/bin/env bash
# Installs what the lints and the tests need. Does nothing when it is all there.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

"$ROOT/scripts/install-toolchain.sh"
hash -r
if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
  say "Adding clippy and rustfmt (under a minute)"
  rustup component add clippy rustfmt
fi
have npm || apt_install "Node.js (about 1 minute)" nodejs npm
have shellcheck || apt_install "ShellCheck (a few seconds)" shellcheck
have curl || apt_install "curl (a few seconds)" curl
have openssl || apt_install "OpenSSL (a few seconds)" openssl
have nginx || apt_install "nginx (a few seconds)" nginx-light
[ -n "${CHROMIUM:-}" ] || have chromium || apt_install "Chromium (about 2 minutes)" chromium
pip_install "$ROOT/scripts/requirements.txt"
if [ "$ROOT/end2end/package-lock.json" -nt "$ROOT/end2end/node_modules/.package-lock.json" ]; then
  step "Installing the browser tests' packages (under a minute)" npm ci --silent --prefix "$ROOT/end2end"
fi
