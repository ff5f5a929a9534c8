#!/usr/bin/env bash
# Builds the whole application into target/quick, unoptimised. The tests run on this same build.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-toolchain.sh
hash -r
mkdir -p target/quick

module="$CARGO_TARGET_DIR/wasm32-unknown-unknown/debug/rolecall.wasm"
# Beside the binary and not inside it, so that the server is the one that `cargo test` builds.
bundle=target/quick/bundle

step "Building the browser's half (2 minutes on two cores the first time)" \
  cargo build --locked --lib --no-default-features --features hydrate --target wasm32-unknown-unknown
if [ "$module" -nt "$bundle/rolecall.wasm" ]; then
  step "Building wasm-bindgen (under a minute the first time)" cargo build --locked --package quick-bindgen --examples
  rm -rf "$bundle"
  step "Making the browser bundle" "$CARGO_TARGET_DIR/debug/examples/bindgen" "$module" "$bundle"
fi
# With the examples, cargo gives the libraries the features that it gives them for tests, so both share one build.
step "Building the server (5 minutes on two cores the first time)" cargo build --locked --bins --examples

rm -f target/quick/rolecall
cp "$CARGO_TARGET_DIR/debug/rolecall" target/quick
say "target/quick/rolecall is an unoptimised build, for trying Rolecall. To deploy it, use \`make dist\`."
