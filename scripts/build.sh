#!/usr/bin/env bash
# Builds dist/rolecall, with the browser bundle inside.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-build-tools.sh
hash -r

# cargo-leptos rewrites the bundle each time, which would also recompile the server.
inputs=(Cargo.toml Cargo.lock build.rs .cargo src migration style public)
if [ -x dist/rolecall ] && [ -z "$(find "${inputs[@]}" -newer dist/.started -print -quit 2>&1)" ]; then
  exit
fi
mkdir -p dist
rm -f dist/rolecall
touch dist/.started

# One after the other, because the server embeds the bundle.
say "Building the browser bundle (about 5 minutes the first time)"
cargo leptos build --release --frontend-only --precompress --lib-cargo-args=--locked
say "Building the server (about 15 minutes the first time, on two cores)"
ROLECALL_BUNDLE_DIR="$ROOT/target/site/pkg" cargo build --release --locked
cp "$CARGO_TARGET_DIR/release/rolecall" dist/rolecall
