#!/usr/bin/env bash
# Builds the server of release 0.1.0 once, for the benchmark to compare with, and prints where it is.
# Run no other release build meanwhile.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

VERSION=0.1.0
COMMIT=86150c8
built="$CACHE/earlier/$VERSION/rolecall"

# The dependencies' output is shared. Our own would pass for the other checkout's, so it goes before and after.
forget_own_output() { cargo clean --quiet --release --locked --package rolecall --package rolecall-migration; }

if [ ! -x "$built" ]; then
  git -C "$ROOT" cat-file -e "$COMMIT" 2>/dev/null || die "release $VERSION is built from commit $COMMIT, which this checkout lacks"
  "$ROOT/scripts/install-toolchain.sh" >&2
  hash -r
  sources="$(mktemp -d)"
  git -C "$ROOT" archive "$COMMIT" | tar -x -C "$sources"
  cd "$sources"
  trap 'forget_own_output; rm -rf "$sources"' EXIT
  forget_own_output
  step "Building release $VERSION (7 to 15 minutes on two cores, once)" \
    env -u ROLECALL_BUNDLE_DIR cargo build --release --locked >&2
  mkdir -p "$(dirname "$built")"
  mv "$CARGO_TARGET_DIR/release/rolecall" "$built"
fi
echo "$built"
