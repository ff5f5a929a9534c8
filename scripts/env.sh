# shellcheck shell=bash
# Sourced by every script: where the build tools live, and helpers to install them.

ROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
# Outside the checkout, so that a fresh clone reuses the tools.
CACHE="${ROLECALL_BUILD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rolecall}"
export ROOT CACHE
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$CACHE/target}"
export PATH="$CACHE/toolchain:$CACHE/tools/bin:$CACHE/npm/node_modules/.bin:$CACHE/python/bin:$PATH:/usr/sbin"

# Checkouts share the build output, and cargo tells their sources apart only by file times.
if [ "$(cat "$CACHE/checkout" 2>/dev/null)" != "$ROOT" ]; then
  mkdir -p "$CACHE"
  touch "$ROOT/build/main.rs" "$ROOT/build/bindgen/bindgen.rs" "$ROOT/src/lib.rs" "$ROOT/migration/src/lib.rs"
  echo "$ROOT" >"$CACHE/checkout"
fi

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# step "what and how long" COMMAND...
# A compiler can be silent for minutes, so this says every 20 seconds that it still runs.
step() {
  local what="$1" began=$SECONDS ticker status=0 erase_progress_bar=""
  shift
  say "$what"
  [ ! -t 2 ] || erase_progress_bar=$'\r\e[K'
  (
    said=$began
    while sleep 0.5 >/dev/null 2>&1 && kill -0 $$ 2>/dev/null; do
      ((SECONDS - said >= 20)) || continue
      said=$SECONDS
      printf '%s    … %s: %d:%02d so far\n' "$erase_progress_bar" "${what%% (*}" $(((said - began) / 60)) $(((said - began) % 60)) >&2
    done
  ) &
  ticker=$!
  "$@" || status=$?
  kill "$ticker"
  wait "$ticker" 2>/dev/null || true
  return "$status"
}

# together COMMAND COMMAND: for two that each leave a core idle. It waits for both, and fails if either does.
together() {
  local command job jobs=() status=0
  for command in "$@"; do
    # In the background a command would ignore Ctrl-C.
    (
      trap - INT
      "$command"
    ) &
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do
    wait "$job" || status=$?
  done
  return "$status"
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# apt_install "what and how long" PACKAGE...
apt_install() {
  local what="$1"
  shift
  have apt-get || die "cannot install $what without apt. Install the equivalent of: $*"
  # apt gives up when another is running. A service that it starts must not inherit the lock.
  local apt=(as_root flock --close "$CACHE/apt.lock" env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  say "Updating the list of packages"
  "${apt[@]}" update
  step "Installing $what" "${apt[@]}" install --yes --no-remove --no-install-recommends "$@" >/dev/null
}

# pip_install REQUIREMENTS: into an environment of our own.
pip_install() {
  local installed
  installed="$CACHE/python/installed-$(cksum <"$1" | cut -d ' ' -f 1)"
  [ ! -e "$installed" ] || return 0
  python3 -c 'import ensurepip' 2>/dev/null || apt_install "Python (about 1 minute)" python3 python3-venv
  [ -x "$CACHE/python/bin/pip" ] || python3 -m venv "$CACHE/python"
  step "Installing the Python packages of ${1#"$ROOT"/} (about 1 minute)" "$CACHE/python/bin/pip" install --quiet --requirement "$1"
  touch "$installed"
  hash -r
}
