#!/usr/bin/env bash
# Installs cargo-leptos, and serves through it.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

CARGO_LEPTOS=0.3.11
# The command must match the library exactly.
WASM_BINDGEN="$(sed -n 's/^wasm-bindgen = { version = "=\([0-9.]*\)".*/\1/p' "$ROOT/Cargo.toml")"

# cargo_install "what and how long" "PACKAGES TO OPTIMISE" ARGUMENT...
# The tools run for seconds, so all but the packages that do their work are compiled fast rather than well.
cargo_install() {
  local what="$1" package optimised=()
  for package in $2; do
    optimised+=(--config "profile.release.package.$package.opt-level=1")
  done
  shift 2
  (cd "$CACHE" && step "$what" env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off \
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 CARGO_PROFILE_RELEASE_DEBUG=false \
    cargo install --force --root "$CACHE/tools" "${optimised[@]}" "$@")
}

"$ROOT/scripts/install-release-tools.sh"
if ! { have perl && have pkg-config && pkg-config --exists openssl; }; then
  apt_install "OpenSSL's headers (under a minute)" perl pkg-config libssl-dev
fi
if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $WASM_BINDGEN" ]; then
  cargo_install "Compiling wasm-bindgen $WASM_BINDGEN (about 2 minutes, once)" "walrus wasm-encoder" \
    wasm-bindgen-cli --version "$WASM_BINDGEN" --bin wasm-bindgen --no-default-features
fi
if [ "$(cargo-leptos --version 2>/dev/null)" != "cargo-leptos $CARGO_LEPTOS" ]; then
  # One of its locked dependencies asks for Rust 1.96 but builds on 1.95.
  cargo_install "Compiling cargo-leptos $CARGO_LEPTOS (about 8 minutes, once)" wasmparser \
    cargo-leptos --version "$CARGO_LEPTOS" --locked --ignore-rust-version --features no_downloads
fi
hash -r
exec cargo leptos watch --split
