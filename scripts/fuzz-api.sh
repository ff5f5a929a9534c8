#!/usr/bin/env bash
# Schemathesis, seeded and bounded, against a demo on loopback: no 500, and no reply that disagrees with the document.
set -euo pipefail
# shellcheck source=scripts/env.sh
source "$(dirname "$0")/env.sh"
export NO_PROXY=127.0.0.1 no_proxy=127.0.0.1

field() { python3 -c "import json, sys; print(json.load(sys.stdin)['data']$1)"; }

# As the superadmin of a fresh demo. The arguments choose the operations.
fuzz() (
  scratch="$(mktemp -d)"
  cd "$scratch"
  touch out
  env -i "${ROLECALL_BIN:-$ROOT/target/quick/rolecall}" demo --listen 127.0.0.1:0 >out 2>log &
  server=$!
  trap 'kill "$server"; wait; rm -rf "$scratch"' EXIT
  for _ in $(seq 300); do
    grep -q viewer out && break
    sleep 0.1
  done
  url="http://$(grep -o -m 1 '127.0.0.1:[0-9]*' log)"
  read -r _ email password < <(grep superadmin out)
  token="$(curl -fsS "$url/api/auth/login" -d "{\"email\": \"$email\", \"password\": \"$password\"}" | field '["token"]')"
  app="$(curl -fsS "$url/api/apps" -H "Authorization: Bearer $token" | field '[1]["id"]')"

  printf '[parameters]\n"path.app" = "%s"\n' "$app" >schemathesis.toml
  schemathesis run "$url/api/openapi.json" --header "Authorization: Bearer $token" \
    --seed 1 --max-examples 25 --phases examples,coverage,fuzzing --generation-database none --warnings off \
    --suppress-health-check all --no-color \
    --checks not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance \
    "$@" >report || { cat report; exit 1; }
  grep -E 'Tested:|generated' report | xargs
)

# These end the session or close the app, after which all else would meet only a 401 or a 404.
closing=(logout end_session force_logout reset_second_factor archive_app delete_app)
# These would have the server call whichever host was made up. The Rust tests cover them, and the event stream, which never ends.
calling_out=(create_provider create_webhook update_webhook create_app_webhook update_app_webhook)
fuzz --exclude-operation-id app_events "${calling_out[@]/#/--exclude-operation-id=}" "${closing[@]/#/--exclude-operation-id=}"
for operation in "${closing[@]}"; do
  fuzz --include-operation-id "$operation"
done
