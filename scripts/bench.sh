#!/usr/bin/env bash
# Installs the peers and runs the benchmark, on Linux. Arguments narrow it by database and by part:
#   scripts/bench.sh postgres writes misses
# bench/run.py lists the parts.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

parts=()
for argument in "$@"; do
  [[ "$argument" == sqlite || "$argument" == postgres ]] || parts+=("$argument")
done
runs() { [[ ${#parts[@]} -eq 0 || " ${parts[*]} " == *" $1 "* ]]; }

have curl || apt_install "curl (a few seconds)" curl
have wrk || apt_install "wrk (a few seconds)" wrk
pip_install scripts/requirements.txt
pip_install bench/requirements.txt
export BENCH_NODE_MODULES="$CACHE/peers/node_modules" BENCH_HASH_FLOOR="$CARGO_TARGET_DIR/release/examples/hash-floor"
if [[ "${parts[*]}" != oauth && ! -e "$BENCH_NODE_MODULES/.package-lock.json" ]]; then
  step "Installing Cerbos and Better Auth (about 1 minute)" \
    npm install --silent --prefix "$CACHE/peers" "@cerbos/cerbos-linux-$(node -p process.arch)@0.55" better-auth@1.7 pg@8
fi
# Apart from the others, since it needs a later Node.
export BENCH_OAUTH_MODULES="$CACHE/oauth-peer/node_modules"
if runs oauth && [ ! -e "$BENCH_OAUTH_MODULES/.package-lock.json" ]; then
  step "Installing oidc-provider and Node 22 (under a minute)" \
    npm install --silent --prefix "$CACHE/oauth-peer" oidc-provider@9.16.1 "node-linux-$(node -p process.arch)@22"
fi
if runs sign-ins; then
  cargo build --release --locked --package hash-floor --examples
fi

postgres="$(scripts/postgres.sh create)"
eval "$postgres"
trap 'scripts/postgres.sh destroy' EXIT
python3 bench/run.py "$@"
