#!/usr/bin/env bash
# Installs what the lints and the tests need. Does nothing when it is all there.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

# Debian starts a server as it installs it, on a well-known port. The tests start their own.
stop_service() {
  if [ -d /run/systemd/system ]; then
    as_root systemctl disable --quiet --now "$1"
  elif [ -x "/etc/init.d/$1" ]; then
    as_root "/etc/init.d/$1" stop >/dev/null
  fi
}

"$ROOT/scripts/install-toolchain.sh"
hash -r
if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
  say "Adding clippy and rustfmt (under a minute)"
  rustup component add clippy rustfmt
fi

missing=() services=()
have npm || missing+=(nodejs npm)
have shellcheck || missing+=(shellcheck)
have curl || missing+=(curl)
have jq || missing+=(jq)
have openssl || missing+=(openssl)
have nginx || missing+=(nginx-light) services+=(nginx)
have caddy || missing+=(caddy) services+=(caddy)
have pgbouncer || missing+=(pgbouncer) services+=(pgbouncer)
# The package apache2-bin has the program without the service, so nothing starts.
{ have apache2 && [ -e /usr/lib/apache2/modules/mod_auth_openidc.so ]; } || missing+=(apache2-bin libapache2-mod-auth-openidc)
[ -n "${CHROMIUM:-}" ] || have chromium-headless-shell || have chromium || missing+=(chromium-headless-shell)
((${#missing[@]} == 0)) || apt_install "the tests' programs (about 1 minute)" "${missing[@]}"
for service in "${services[@]}"; do
  stop_service "$service"
done

pip_install "$ROOT/scripts/requirements.txt"
pip_install "$ROOT/clients/python/requirements.txt"
# No package needs its install script, and Prisma's would download a migration engine.
for folder in end2end examples/sign-in clients/typescript examples/workspaces; do
  if [ "$ROOT/$folder/package-lock.json" -nt "$ROOT/$folder/node_modules/.package-lock.json" ]; then
    step "Installing the packages of $folder (under a minute)" npm ci --silent --ignore-scripts --prefix "$ROOT/$folder"
  fi
done
