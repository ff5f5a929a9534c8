#!/usr/bin/env bash
# Installs what every build needs: a C compiler, and a rustc that can build for the browser.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

TARGET=wasm32-unknown-unknown

has_target() {
  have rustc && compgen -G "$(rustc --print sysroot)/lib/rustlib/$TARGET/lib/libstd-*.rlib" >/dev/null
}

# Debian ships the standard library's source, so the target can be built where rustup cannot download it.
build_from_debian_source() {
  apt_install "Debian's Rust toolchain (about 1 minute)" \
    rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  mkdir -p "$CACHE/toolchain"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$CACHE/toolchain/$tool"
  done
  # Links several times faster than the default linker.
  ln -sf /usr/lib/llvm-22/bin/ld.lld "$CACHE/toolchain/ld"
  hash -r
  has_target && return

  local rustlib host scratch
  rustlib="$(rustc --print sysroot)/lib/rustlib"
  host="$(rustc --print host-tuple)"
  scratch="$(mktemp -d)"
  (
    cd "$scratch"
    cargo init --quiet --lib --vcs none --name placeholder
    step "Building Rust's WebAssembly library (about 1 minute)" \
      env RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --release -Zbuild-std=std,panic_abort --target "$TARGET" --target-dir target
    rm "target/$TARGET/release/deps/"libplaceholder-*
    as_root mkdir -p "$rustlib/$TARGET/lib" "$rustlib/$host/bin"
    as_root ln -sf /usr/lib/llvm-22/bin/lld "$rustlib/$host/bin/rust-lld"
    as_root cp "target/$TARGET/release/deps/"lib*.{rlib,rmeta} "$rustlib/$TARGET/lib/"
  )
  rm -rf "$scratch"
}

have cargo || die "Rust 1.95 or later is needed: see https://rustup.rs"
have cc || apt_install "a C compiler (about 1 minute)" build-essential
has_target && exit
if have rustup; then
  say "Adding Rust's WebAssembly target with rustup (under a minute)"
  RUSTUP_MAX_RETRIES=0 rustup target add "$TARGET" 2>/dev/null && has_target && exit
  say "rustup could not download it"
fi
build_from_debian_source
has_target || die "Rust's $TARGET target is still missing"
