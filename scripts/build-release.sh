#!/usr/bin/env bash
# Builds the optimised dist/rolecall, with the browser bundle inside.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-release-tools.sh
hash -r

bundle="$ROOT/target/release-bundle"

# Not by cargo-leptos: it builds the rlib too, which turns off link-time optimisation, and leaves all data in the first file.
build_bundle() {
  cargo rustc --locked --lib --crate-type cdylib --profile wasm-release --no-default-features --features hydrate \
    --target wasm32-unknown-unknown &&
    cargo build --locked --package rolecall-bindgen --examples &&
    rm -rf "$bundle" &&
    "$CARGO_TARGET_DIR/debug/examples/bindgen" "$CARGO_TARGET_DIR/wasm32-unknown-unknown/wasm-release/rolecall.wasm" "$bundle" &&
    find "$bundle" -name '*.wasm' -print0 | xargs -0 -P 2 -I FILE \
      wasm-opt --quiet -Oz --enable-bulk-memory --enable-nontrapping-float-to-int --strip-debug --strip-producers FILE -o FILE \
      2> >(grep -v 'unknown name subsection' >&2) &&
    find "$bundle" -type f -print0 | xargs -0 node scripts/compress.mjs
}

# Writing the bundle again recompiles the server too. So the last binary is kept under a hash of all that goes into it.
inputs=(Cargo.toml Cargo.lock build .cargo src locales migration style public scripts/build-release.sh scripts/compress.mjs)
sources="$(find "${inputs[@]}" -type f -print0 | LC_ALL=C sort -z | xargs -0 git hash-object --no-filters)"
built="$CACHE/built/$(echo "$sources $(rustc --version) ${RUSTFLAGS:-}" | git hash-object --stdin)"

if [ ! -x "$built" ]; then
  # One after the other, because the server embeds the bundle.
  step "Building the optimised browser bundle (4 minutes on two cores, and more the first time)" build_bundle
  step "Building the optimised server (10 minutes on two cores, and more the first time)" \
    env ROLECALL_BUNDLE_DIR="$bundle" cargo build --release --locked
  rm -rf "$CACHE/built"
  mkdir "$CACHE/built"
  mv "$CARGO_TARGET_DIR/release/rolecall" "$built"
fi
mkdir -p dist
rm -f dist/rolecall
cp "$built" dist/rolecall
