#!/usr/bin/env bash
# Schemathesis, seeded and bounded, against a demo on loopback: no 500, and no reply that disagrees with the document.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"

scratch="$(mktemp -d)"
cd "$scratch"
env -i "${ROLECALL_BIN:-$ROOT/dist/rolecall}" demo --listen 127.0.0.1:0 >out 2>log &
server=$!
trap 'kill "$server"; wait; rm -rf "$scratch"' EXIT
for _ in $(seq 300); do
  grep -q viewer out && break
  sleep 0.1
done
url="http://$(grep -o -m 1 '127.0.0.1:[0-9]*' log)"
read -r _ email password < <(grep superadmin out)

field() { python3 -c "import json, sys; print(json.load(sys.stdin)['data']$1)"; }
sign_in() { curl -fsS --noproxy '*' "$url/api/auth/login" -d "{\"email\": \"$email\", \"password\": \"$password\"}" | field '["token"]'; }
token="$(sign_in)"
app="$(curl -fsS --noproxy '*' "$url/api/apps" -H "Authorization: Bearer $token" | field '[1]["id"]')"

fuzz() {
  printf '[parameters]\n"path.app" = "%s"\n' "$app" >schemathesis.toml
  NO_PROXY=127.0.0.1 schemathesis run "$url/api/openapi.json" --header "Authorization: Bearer $(sign_in)" \
    --seed 1 --max-examples 25 --phases examples,coverage,fuzzing --generation-database none --warnings off \
    --suppress-health-check all --no-color \
    --checks not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance "$@"
}

# What would end the session or close the app comes last, or all else would meet only a 401 or a 404.
# The event stream never ends, so the Rust tests cover it instead.
closing='logout|end_session|force_logout|reset_second_factor|archive_app|delete_app'
fuzz --exclude-operation-id-regex "^($closing|app_events)\$"
fuzz --include-operation-id-regex '^(end_session|force_logout|reset_second_factor|archive_app)$'
fuzz --include-operation-id-regex '^(delete_app|logout)$'
