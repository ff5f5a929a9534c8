#!/usr/bin/env bash
# Builds the optimised dist/rolecall, with the browser bundle inside.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT"

scripts/install-release-tools.sh
hash -r

# cargo-leptos rewrites the bundle each time, which recompiles the server too. So the last binary is
# kept under a hash of all that goes into it.
inputs=(Cargo.toml Cargo.lock build .cargo src locales migration style public scripts/build-release.sh)
sources="$(find "${inputs[@]}" -type f -print0 | LC_ALL=C sort -z | xargs -0 git hash-object --no-filters)"
built="$CACHE/built/$(echo "$sources $(rustc --version) ${RUSTFLAGS:-}" | git hash-object --stdin)"

if [ ! -x "$built" ]; then
  # One after the other, because the server embeds the bundle.
  step "Building the optimised browser bundle (2 minutes on two cores; 4 the first time)" \
    cargo leptos build --release --frontend-only --precompress --lib-cargo-args=--locked
  step "Building the optimised server (7 minutes on two cores; 15 the first time)" \
    env ROLECALL_BUNDLE_DIR="$ROOT/target/site/pkg" cargo build --release --locked
  rm -rf "$CACHE/built"
  mkdir "$CACHE/built"
  mv "$CARGO_TARGET_DIR/release/rolecall" "$built"
fi
mkdir -p dist
rm -f dist/rolecall
cp "$built" dist/rolecall
