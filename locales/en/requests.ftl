### What the server says about a request itself, and the API's replies that are only a sentence.

## Refusals

request_unauthorized = Sign in first: the credential is missing, expired or not valid.
request_cross_site = This request came from another site, so it was refused.
# Allow is the name of an HTTP header.
request_wrong_method = This route does not take { $method }. The Allow header lists what it takes.
request_path_not_utf8 = The path is not valid UTF-8.
request_body_too_large = The request's body is over the limit of { $max } MiB.
request_body_broke_off = The request's body broke off.
request_body_not_object = The body must be a JSON object.
request_body_not_json = The body is not valid JSON: { $cause }.
request_needs_json_type = Send the body with Content-Type: application/json.
request_body_unread = This route takes no body.
request_field_missing = { $field } is required.
request_field_invalid = { $field }: { $cause }.
request_input_unread = This route does not take { $name }, and would have ignored it.
request_input_near_miss = This route does not take { $name }. Did you mean { $meant }?
request_input_belongs_in_body = { $name } belongs in the body, not in the query.
request_input_belongs_in_query = { $name } belongs in the query, not in the body.
request_input_repeated = { $name } is given more than once.
request_verify_visitors_header = The request has the header { $header }, which only the proxy may set.
request_verify_visitors_query = The proxy passed on the visitor's query. Give the verify URL one of its own.
request_verify_needs_app = A role or a capability needs an app.

## Failures

request_failed = Something went wrong on the server. Its log has the cause.
request_timed_out = The request took more than { $seconds } seconds.
request_hasher_busy = Too many passwords are waiting to be checked. Try again in a moment.

## Successes

request_verified = Allowed.
request_signed_out = Signed out.
request_password_reset = The password is changed. Sign in with it.
request_password_changed = The password is changed.
request_session_ended = The session is ended.
request_token_revoked = The token is revoked.
request_totp_removed = The authenticator app is removed.
request_app_deleted = The app is deleted.
request_key_revoked = The key is revoked.
request_invite_revoked = The invite is revoked.
request_member_removed = The member is removed.
request_group_deleted = The group is deleted.
request_group_member_added = The member is in the group.
request_group_member_removed = The member is taken out of the group.
request_role_deleted = The role is deleted.
request_policy_deleted = The policy is deleted.
request_resource_deleted = The resource is deleted.
request_share_revoked = The share is revoked.
request_user_deleted = The user is deleted.
