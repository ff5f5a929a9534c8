#!/usr/bin/env bash
# Packs dist/rolecall with its manual and deployment files.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
cd "$ROOT/dist"

name="rolecall-$(./rolecall --version | cut -d ' ' -f 2)-$(rustc --print host-tuple)"
rm -rf "$name"
mkdir "$name"
cp -R rolecall ../README.md ../LICENSE ../docs ../deploy "$name"
tar -czf "$name.tar.gz" "$name"
rm -r "$name"
say "Made dist/rolecall and dist/$name.tar.gz"
