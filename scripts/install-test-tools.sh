#!/usr/bin/env bash
# Installs what the lints and the tests need. Does nothing when it is all there.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

# install_server "what and how long" PACKAGE SERVICE
# Debian starts a server as it installs it, on a well-known port. The tests start their own.
install_server() {
  apt_install "$1" "$2"
  if [ -d /run/systemd/system ]; then
    as_root systemctl disable --quiet --now "$3"
  elif [ -x "/etc/init.d/$3" ]; then
    as_root "/etc/init.d/$3" stop >/dev/null
  fi
}

"$ROOT/scripts/install-toolchain.sh"
hash -r
if ! { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1; then
  say "Adding clippy and rustfmt (under a minute)"
  rustup component add clippy rustfmt
fi
have npm || apt_install "Node.js (about 1 minute)" nodejs npm
have shellcheck || apt_install "ShellCheck (a few seconds)" shellcheck
have curl || apt_install "curl (a few seconds)" curl
have openssl || apt_install "OpenSSL (a few seconds)" openssl
have nginx || install_server "nginx (a few seconds)" nginx-light nginx
have caddy || install_server "Caddy (a few seconds)" caddy caddy
have pgbouncer || install_server "PgBouncer (a few seconds)" pgbouncer pgbouncer
# The package apache2-bin has the program without the service, so nothing starts.
{ have apache2 && [ -e /usr/lib/apache2/modules/mod_auth_openidc.so ]; } ||
  apt_install "Apache with mod_auth_openidc (a few seconds)" apache2-bin libapache2-mod-auth-openidc
[ -n "${CHROMIUM:-}" ] || have chromium-headless-shell || have chromium ||
  apt_install "Chromium (about 1 minute)" chromium-headless-shell
pip_install "$ROOT/scripts/requirements.txt"
for folder in end2end examples/sign-in; do
  if [ "$ROOT/$folder/package-lock.json" -nt "$ROOT/$folder/node_modules/.package-lock.json" ]; then
    step "Installing the packages of $folder (under a minute)" npm ci --silent --prefix "$ROOT/$folder"
  fi
done
