#!/usr/bin/env bash
# Builds the whole application into target/quick, unoptimised. The tests run on this same build.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-toolchain.sh
hash -r

step "Building the browser's half (2 minutes on two cores the first time)" \
  cargo build --locked --lib --no-default-features --features hydrate --target wasm32-unknown-unknown
step "Building wasm-bindgen (under a minute the first time)" cargo build --locked --package rolecall-bindgen --examples
# With the examples, cargo gives the libraries the features that it gives them for tests, so both share one build.
step "Building the server (7 minutes on two cores the first time)" cargo build --locked --bins --examples

module="$CARGO_TARGET_DIR/wasm32-unknown-unknown/debug/rolecall.wasm"
bindgen="$CARGO_TARGET_DIR/debug/examples/bindgen"
# Beside the binary and not inside it, so that the server is the one that `cargo test` builds.
bundle=target/quick/bundle

# Only once both halves have compiled, so that a binary never stands beside another version's bundle.
mkdir -p target/quick
rm -f target/quick/rolecall
if [ "$module" -nt "$bundle/rolecall.wasm" ] || [ "$bindgen" -nt "$bundle/rolecall.wasm" ]; then
  rm -rf "$bundle"
  step "Making the browser bundle" "$bindgen" "$module" "$bundle"
fi
cp "$CARGO_TARGET_DIR/debug/rolecall" target/quick
say "target/quick/rolecall is an unoptimised build, for trying Rolecall. To deploy it, use \`make dist\`."
