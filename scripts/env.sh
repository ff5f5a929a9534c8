# shellcheck shell=bash
# Sourced by every script: where the build tools live, and helpers to install them.

ROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
# Outside the checkout, so that a fresh clone reuses the tools.
CACHE="${ROLECALL_BUILD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rolecall}"
export ROOT CACHE
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$CACHE/target}"
export PATH="$CACHE/toolchain:$CACHE/tools/bin:$CACHE/npm/node_modules/.bin:$CACHE/python/bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# apt_install "what and how long" PACKAGE...
apt_install() {
  local what="$1"
  shift
  have apt-get || die "cannot install $what without apt. Install the equivalent of: $*"
  say "Installing $what"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-remove --no-install-recommends "$@" >/dev/null
}
