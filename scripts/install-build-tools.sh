#!/usr/bin/env bash
# Installs what `cargo leptos build` needs. Does nothing when it is all there.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

CARGO_LEPTOS=0.3.11
BINARYEN=132
# The command must match the library exactly.
WASM_BINDGEN="$(sed -n 's/^wasm-bindgen = { version = "=\([0-9.]*\)".*/\1/p' "$ROOT/Cargo.toml")"

# The tools run for seconds, so compile them fast rather than well.
cargo_install() {
  local opt_level="$1"
  shift
  (cd "$CACHE" && CARGO_PROFILE_RELEASE_OPT_LEVEL="$opt_level" CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 CARGO_PROFILE_RELEASE_DEBUG=false \
    env -u CARGO_TARGET_DIR cargo install --quiet --force --root "$CACHE/tools" "$@")
}

have cargo || die "Rust 1.95 or later is needed: see https://rustup.rs"
if ! { have cc && have git && have perl && have pkg-config && pkg-config --exists openssl; }; then
  apt_install "a C compiler and OpenSSL's headers (about 1 minute)" build-essential git perl pkg-config libssl-dev
fi
have npm || apt_install "Node.js (about 1 minute)" nodejs npm
"$ROOT/scripts/install-wasm-target.sh"
hash -r

if [[ "$(wasm-opt --version 2>/dev/null)" != *"version $BINARYEN"* ]]; then
  say "Installing wasm-opt (a few seconds)"
  npm install --silent --prefix "$CACHE/npm" "binaryen@$BINARYEN"
fi
if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $WASM_BINDGEN" ]; then
  say "Compiling wasm-bindgen $WASM_BINDGEN (about 3 minutes, once)"
  cargo_install 1 wasm-bindgen-cli --version "$WASM_BINDGEN" --bin wasm-bindgen
fi
if [ "$(cargo-leptos --version 2>/dev/null)" != "cargo-leptos $CARGO_LEPTOS" ]; then
  say "Compiling cargo-leptos $CARGO_LEPTOS (about 8 minutes, once)"
  # One of its locked dependencies asks for Rust 1.96 but builds on 1.95.
  cargo_install 0 cargo-leptos --version "$CARGO_LEPTOS" --locked --ignore-rust-version --features no_downloads
fi
