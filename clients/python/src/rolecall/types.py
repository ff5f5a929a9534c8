# Generated from /api/openapi.json by scripts/generate.py. Do not edit.

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypedDict, Union

from typing_extensions import NotRequired


class AcceptInvite(TypedDict):
    code: NotRequired[str | None]
    name: NotRequired[str | None]
    """
    For a new account. An existing one keeps its name.
    """
    new_password: NotRequired[str | None]
    """
    In place of `password`: takes an unverified account over, which removes all that its holder made.
    Only with a mailed invite.
    """
    password: NotRequired[str | None]
    """
    The password to set, or an existing account's own. Not needed with that account's session.
    """
    token: str


Action: TypeAlias = Literal[
    "app.created",
    "app.updated",
    "app.archived",
    "app.restored",
    "app.transferred",
    "app.deleted",
    "member.added",
    "member.role_changed",
    "member.updated",
    "member.removed",
    "group.created",
    "group.updated",
    "group.deleted",
    "group.member_added",
    "group.member_removed",
    "invite.created",
    "invite.resent",
    "invite.revoked",
    "invite.accepted",
    "role.created",
    "role.deleted",
    "policy.created",
    "policy.updated",
    "policy.deleted",
    "policy_set.replaced",
    "shared_rules.replaced",
    "service_key.created",
    "service_key.revoked",
    "key.created",
    "key.revoked",
    "resource.created",
    "resource.updated",
    "resource.deleted",
    "share.granted",
    "share.revoked",
    "user.created",
    "user.updated",
    "user.disabled",
    "user.enabled",
    "user.deleted",
    "user.password_changed",
    "user.reset_requested",
    "user.changed_hands",
    "user.verification_requested",
    "user.email_verified",
    "user.email_change_requested",
    "user.identity.linked",
    "user.identity.unlinked",
    "user.setup_completed",
    "user.setup_token.regenerated",
    "user.setup_token.expired",
    "user.force_logout",
    "user.second_factor.started",
    "user.second_factor.added",
    "user.second_factor.removed",
    "user.second_factor.reset",
    "user.recovery_codes.renewed",
    "session.started",
    "session.ended",
    "session.refresh_reused",
    "token.created",
    "token.revoked",
    "client.created",
    "client.updated",
    "client.secret_rotated",
    "client.deleted",
    "client.registered",
    "grant.given",
    "grant.denied",
    "grant.used",
    "grant.revoked",
    "grant.token_revoked",
    "grant.token_reused",
    "provider.created",
    "provider.updated",
    "provider.deleted",
    "webhook.created",
    "webhook.updated",
    "webhook.secret_rotated",
    "webhook.deleted",
    "webhook.tested",
    "webhook.resent",
    "signing_key.rotated",
]


class AddressChange(TypedDict):
    code: NotRequired[str | None]
    email: str
    password: NotRequired[str | None]
    """
    A user with no password must have signed in lately instead.
    """


AppId: TypeAlias = str


class Attributes(TypedDict):
    """
    At most 32 names, each with a string, a number, a boolean or a list of one of those. At most 16 KiB.
    """


class AuthzenAction(TypedDict):
    name: str


class AuthzenEntity(TypedDict):
    """
    A subject or a resource.
    """

    id: str
    """
    A member's `external_id`, id or address, or a resource's uid.
    """
    properties: NotRequired[Mapping[str, Any] | None]
    """
    A resource's are the record. A subject's count where the member has no attribute of that name.
    """
    type: str
    """
    `user` for a subject. For a resource, the entity.
    """


class AuthzenEvaluation(TypedDict):
    action: AuthzenAction
    resource: AuthzenEntity
    subject: AuthzenEntity


class AuthzenFault(TypedDict):
    message: str
    status: int


class Result(TypedDict):
    name: str


class Result1(TypedDict):
    id: str
    type: str


class AuthzenMetadata(TypedDict):
    access_evaluation_endpoint: str
    access_evaluations_endpoint: str
    policy_decision_point: str
    search_action_endpoint: str
    search_resource_endpoint: str
    search_subject_endpoint: str


class AuthzenNamed(TypedDict):
    id: str
    type: str


class AuthzenOptions(TypedDict):
    evaluations_semantic: NotRequired[Literal["execute_all", "deny_on_first_deny", "permit_on_first_permit"] | None]


class AuthzenPageGiven(TypedDict):
    count: int
    next_token: str
    """
    Empty at the end. A page before that may be short, or have no results.
    """


class AuthzenPageWanted(TypedDict):
    limit: NotRequired[int | None]
    """
    Without it, with 0 and with more: 1,000.
    """
    token: NotRequired[str | None]


class AuthzenPartialAction(TypedDict):
    name: NotRequired[str | None]


class AuthzenPartialEntity(TypedDict):
    """
    Without `type` or `id`, only its own evaluation fails.
    """

    id: NotRequired[str | None]
    properties: NotRequired[Mapping[str, Any] | None]
    type: NotRequired[str | None]


class AuthzenPartialEvaluation(TypedDict):
    """
    What it leaves out is taken from the request's top.
    """

    action: NotRequired[AuthzenPartialAction | None]
    resource: NotRequired[AuthzenPartialEntity | None]
    subject: NotRequired[AuthzenPartialEntity | None]


class AuthzenSought(TypedDict):
    """
    What a search is for.
    """

    properties: NotRequired[Mapping[str, Any] | None]
    """
    A subject's count as in an evaluation. A resource's are ignored.
    """
    type: str


class AuthzenSubjectSearch(TypedDict):
    action: AuthzenAction
    page: NotRequired[AuthzenPageWanted | None]
    resource: AuthzenEntity
    subject: AuthzenSought


class BulkSummary(TypedDict):
    created: int
    skipped: int
    total: int


Capability: TypeAlias = Literal[
    "read_app",
    "view_audit",
    "write_app",
    "edit_own_workspace",
    "edit_own_changeset",
    "submit_changeset",
    "comment_in_review",
    "move_to_draft_own",
    "review_changeset",
    "approve_skip_stage",
    "move_to_draft_any",
    "assemble_release",
    "publish_release",
    "deploy_release",
    "invite_users",
    "manage_members",
    "manage_policies",
    "manage_app",
    "manage_admins",
    "transfer_ownership",
    "archive_app",
    "delete_app",
]
"""
Something that a rung, and every rung above it, may do in an app.
"""


ClientId: TypeAlias = str


class CodeProof(TypedDict):
    code: str


ColumnUse: TypeAlias = Literal["email", "name", "first_name", "last_name", "last_name_part", "role", "status"]


class CustomRole(TypedDict):
    name: str
    shared: NotRequired[bool]
    """
    It is one of the roles that all apps share, and not the app's own.
    """


class DataCustomRole(TypedDict):
    data: CustomRole


class DataVecString(TypedDict):
    data: Sequence[str]


Delivery: TypeAlias = Literal["email", "link"]


DeliveryStatus: TypeAlias = Literal["pending", "delivered", "failed"]


ErrorCode: TypeAlias = Literal[
    "validation_error",
    "token_invalid",
    "invite_invalid",
    "unauthorized",
    "invalid_credentials",
    "second_factor_required",
    "forbidden",
    "not_found",
    "method_not_allowed",
    "conflict",
    "last_admin",
    "token_expired",
    "invite_expired",
    "too_large",
    "rate_limited",
    "internal",
    "unavailable",
]


FieldChange = TypedDict(
    "FieldChange",
    {
        "from": Any,
        "to": Any,
    },
)


FilterKind: TypeAlias = Literal["all", "none", "where"]


class ForgotPassword(TypedDict):
    email: str


class FullProof(TypedDict):
    code: NotRequired[str]
    """
    An authenticator code or a recovery code.
    """
    password: NotRequired[str | None]
    """
    A user with no password must have signed in lately instead.
    """


GrantId: TypeAlias = str


GrantType: TypeAlias = Literal[
    "authorization_code", "refresh_token", "client_credentials", "urn:ietf:params:oauth:grant-type:device_code"
]


class GroupChanges(TypedDict):
    custom_roles: NotRequired[Sequence[str] | None]
    """
    Replaces its custom roles, of which it may hold 50.
    """
    name: NotRequired[str | None]


GroupId: TypeAlias = str


IdentityId: TypeAlias = str


InviteId: TypeAlias = str


InviteStatus: TypeAlias = Literal["pending", "accepted", "revoked", "expired"]


class Jwk(TypedDict):
    alg: str
    crv: str
    kid: str
    kty: str
    use: str
    x: str
    y: str


class Jwks(TypedDict):
    keys: Sequence[Jwk]


Level: TypeAlias = Literal["none", "ro", "rw", "admin"]
"""
How far someone reaches into a resource.
"""


class ListColumn(TypedDict):
    example: NotRequired[str | None]
    """
    The first 100 characters of its first value. Null for a column of passwords or other secrets.
    """
    header: NotRequired[str | None]
    """
    Its first 100 characters.
    """
    number: int
    """
    From 1.
    """
    used_as: NotRequired[ColumnUse | None]


class Login(TypedDict):
    code: NotRequired[str | None]
    """
    An authenticator code or a recovery code.
    """
    email: str
    password: str


class Logout(TypedDict):
    refresh_token: NotRequired[str | None]
    """
    Ends its session, also when the access token has expired.
    """


MailStatus: TypeAlias = Literal["queued", "sent", "failed"]


class MailedToken(TypedDict):
    token: str


class Message(TypedDict):
    message: str


class NewGroup(TypedDict):
    custom_roles: NotRequired[Sequence[str] | None]
    name: str
    """
    Unique in the app, whatever its case and accents.
    """


class NewKey(TypedDict):
    expires_at: NotRequired[str | None]
    name: str


class NewSetupLink(TypedDict):
    delivery: NotRequired[Delivery | None]


class NewShare(TypedDict):
    expires_at: NotRequired[str | None]
    """
    Without it, the share lasts until it is revoked.
    """
    level: Level


class NewWebhook(TypedDict):
    events: NotRequired[Sequence[str] | None]
    """
    Audit actions, or beginnings such as `member.*`. Without it, `*`.
    """
    url: str


class NotificationPreferences(TypedDict):
    email_enabled: bool
    """
    Turns notices on or off. Invites, resets and security notices are always sent.
    """


OauthScope: TypeAlias = Literal["openid", "profile", "email", "offline_access", "apps", "api", "groups"]


Operator: TypeAlias = Literal[
    "eq", "neq", "in", "not_in", "gt", "gte", "lt", "lte", "is_null", "not_null", "contains", "overlaps"
]


class OwnChanges(TypedDict):
    """
    What users may say of themselves. All but the name and the language is here to be refused when it differs, rather than passed over.
    """

    email: NotRequired[str | None]
    """
    Only as it is. `POST /api/me/email` changes it.
    """
    email_verified: NotRequired[bool | None]
    """
    Only as it is.
    """
    is_superadmin: NotRequired[bool | None]
    """
    Only as it is.
    """
    locale: NotRequired[str | None]
    """
    One of the discovery document's `ui_locales_supported`, with or without a region. Null takes it away.
    """
    name: NotRequired[str | None]


class OwnProof(TypedDict):
    """
    The password and the code, of whoever has them. A user with no password must have signed in lately instead.
    """

    code: NotRequired[str | None]
    """
    An authenticator code or a recovery code.
    """
    password: NotRequired[str | None]


class Pagination(TypedDict):
    limit: int
    page: int
    total: int


PartyKind: TypeAlias = Literal[
    "user",
    "app",
    "app_key",
    "client",
    "invite",
    "role",
    "policy",
    "resource",
    "command_line",
    "system",
    "anonymous",
    "group",
    "service_key",
    "provider",
    "webhook",
]


class PasswordChange(TypedDict):
    current_password: NotRequired[str | None]
    """
    A user with no password must have signed in lately instead.
    """
    new_password: str


class PasswordProof(TypedDict):
    password: NotRequired[str | None]
    """
    A user with no password must have signed in lately instead.
    """


Placeholder: TypeAlias = Literal["$", "?", "%s"]
"""
How a driver marks a parameter: `$1`, `?` or `%s`.
"""


PolicyId: TypeAlias = str


class PredicateFieldOperatorValue(TypedDict):
    """
    A time is `{"time": …}`, and `is_null` and `not_null` have the value null.
    """

    field: str
    operator: Operator
    value: Any


class PredicateFieldUids(TypedDict):
    """
    The field, as text, is one of these resource uids.
    """

    field: str
    uids: Sequence[str]


ProviderId: TypeAlias = str


ProviderKind: TypeAlias = Literal["oidc", "google", "microsoft", "github"]


ReasonKind: TypeAlias = Literal[
    "role",
    "bypass",
    "policy",
    "share",
    "ownership",
    "missing_role",
    "condition_failed",
    "level_too_low",
    "no_policy",
    "not_owner",
    "not_member",
    "user_inactive",
    "second_factor_missing",
    "archived",
    "personal_space",
    "unregistered",
    "requirement_failed",
]


class RecoveryCodes(TypedDict):
    recovery_codes: Sequence[str]
    """
    Each works once. They are in this reply only.
    """


class Refresh(TypedDict):
    refresh_token: str


class Resend(TypedDict):
    delivery: NotRequired[Delivery | None]


class ResetLink(TypedDict):
    expires_at: str
    reset_url: str
    warning: NotRequired[str | None]
    """
    For an unverified account: what the link removes, and who alone may get it. Otherwise null.
    """


class ResetPassword(TypedDict):
    new_password: str
    token: str


class ResourceKey(TypedDict):
    """
    How a client application names one of its things.
    """

    type: str
    uid: str


Role: TypeAlias = Literal["viewer", "user", "reviewer", "config_manager", "app_admin", "owner"]
"""
A rung on the ladder. Each has all that is below it. Input also takes `member`, `operator` and `admin`.
"""


class RoleWord(TypedDict):
    role: NotRequired[Role | None]
    rows: int
    """
    How many rows hold it, of those that are neither hidden nor skipped by their status.
    """
    word: str
    """
    As it is first spelled, up to 100 characters.
    """


SessionId: TypeAlias = str


SessionKind: TypeAlias = Literal["browser", "api"]


class Setup(TypedDict):
    email: NotRequired[str | None]
    """
    Only for the first-run link, which creates the first superadmin.
    """
    name: NotRequired[str | None]
    """
    Only for the first-run link and a sign-up link.
    """
    password: str
    token: str


class SetupLink(TypedDict):
    delivery: Delivery
    """
    `email` if the link was mailed too, which takes a mail server.
    """
    expires_at: str
    setup_url: str


ShareSource: TypeAlias = Literal["direct", "inherited"]


class SignUp(TypedDict):
    email: str


SigningAlgorithm: TypeAlias = Literal["RS256", "ES256"]


class SkippedInvite(TypedDict):
    email: str
    reason: str
    row: NotRequired[int | None]
    """
    The row of the file, from 1.
    """


class Sql(TypedDict):
    """
    A condition to put after `WHERE`, with its parameters in order.
    """

    params: Sequence[Any]
    """
    Strings, numbers and booleans only. A list travels as one string of JSON.
    """
    text: str


Starter: TypeAlias = Literal["operations", "workspace", "invoicing"]


class Status(TypedDict):
    status: str


class TestedApp(TypedDict):
    attributes: NotRequired[Attributes | None]
    id: NotRequired[AppId | None]


TokenId: TypeAlias = str


class TotpEnrolment(TypedDict):
    secret: str
    """
    Base32.
    """
    uri: str
    """
    The `otpauth://` URI that authenticator apps scan.
    """


UserAction: TypeAlias = Literal["disable", "enable"]


class UserChanges(TypedDict):
    email: NotRequired[str | None]
    email_verified: NotRequired[bool | None]
    """
    `true` vouches that whoever holds the account owns the address, and removes nothing. A new `email` is
    unverified unless this comes with it.
    """
    is_superadmin: NotRequired[bool | None]
    name: NotRequired[str | None]


UserId: TypeAlias = str


class UserSelection(TypedDict):
    action: UserAction
    user_ids: Sequence[UserId]


UserStatus: TypeAlias = Literal["active", "setup_pending", "disabled"]


class VerifyEmail(TypedDict):
    code: NotRequired[str | None]
    new_password: NotRequired[str | None]
    """
    In place of `password`: takes the account over, which removes all that its holder made.
    """
    password: NotRequired[str | None]
    """
    The account's own. Not needed with its session.
    """
    token: str


WayIn: TypeAlias = Literal["new_account", "first_password", "setup_link_first", "holder", "holder_or_takeover"]
"""
What accepting takes, which follows from the address's account and from who has seen the link.

`new_account` takes a `name` and a new `password`, and `first_password` only the password. `holder` takes the
account's own password, or its access token. `holder_or_takeover` also takes a `new_password` instead.
With `setup_link_first` the invite cannot be accepted until the user has followed their setup link.
"""


class WebhookChanges(TypedDict):
    enabled: NotRequired[bool | None]
    """
    While it is off, nothing is queued or sent.
    """
    events: NotRequired[Sequence[str] | None]
    url: NotRequired[str | None]


WebhookDeliveryId: TypeAlias = str


WebhookId: TypeAlias = str


class WhoRequest(TypedDict):
    action: str
    entity: str
    parent: NotRequired[ResourceKey | None]
    record: NotRequired[Mapping[str, Any] | None]
    uid: NotRequired[str | None]


class ActionsRequest(TypedDict):
    entity: str
    parent: NotRequired[ResourceKey | None]
    record: NotRequired[Mapping[str, Any] | None]
    uid: NotRequired[str | None]
    user_id: NotRequired[UserId | None]


class App(TypedDict):
    archived_at: NotRequired[str | None]
    attributes: Attributes
    capabilities: Sequence[Capability]
    """
    What the caller may do here now.
    """
    created_at: str
    id: AppId
    members_register_resources: bool
    """
    Without it, only keys register resources.
    """
    name: str
    owner_disabled: bool
    """
    The owner's account is disabled, so a superadmin should transfer the app.
    """
    release_workflow: bool
    """
    Its pages list the capabilities for changesets, reviews and releases. Checks are the same either way.
    """
    require_second_factor: bool
    role: NotRequired[Role | None]
    url: NotRequired[str | None]
    """
    Where it is in the product's own pages.
    """


class AppChanges(TypedDict):
    attributes: NotRequired[Attributes | None]
    members_register_resources: NotRequired[bool | None]
    name: NotRequired[str | None]
    release_workflow: NotRequired[bool | None]
    require_second_factor: NotRequired[bool | None]
    url: NotRequired[str | None]
    """
    Null takes it away.
    """


class AuthzenActionSearch(TypedDict):
    page: NotRequired[AuthzenPageWanted | None]
    resource: AuthzenEntity
    subject: AuthzenEntity


class AuthzenEvaluations(TypedDict):
    action: NotRequired[AuthzenAction | None]
    evaluations: NotRequired[Sequence[AuthzenPartialEvaluation] | None]
    """
    With none, the request is a single evaluation.
    """
    options: NotRequired[AuthzenOptions | None]
    resource: NotRequired[AuthzenEntity | None]
    subject: NotRequired[AuthzenEntity | None]


class AuthzenFoundAuthzenAction(TypedDict):
    page: AuthzenPageGiven
    results: Sequence[Result]


class AuthzenFoundAuthzenNamed(TypedDict):
    page: AuthzenPageGiven
    results: Sequence[Result1]


class AuthzenResourceSearch(TypedDict):
    action: AuthzenAction
    page: NotRequired[AuthzenPageWanted | None]
    resource: AuthzenSought
    subject: AuthzenEntity


class BatchShare(TypedDict):
    expires_at: NotRequired[str | None]
    level: Level
    user: str
    """
    A user's id or address, `group:ID` or `everyone`.
    """


class BulkInvite(TypedDict):
    custom_roles: NotRequired[Sequence[str] | None]
    delivery: NotRequired[Delivery | None]
    emails: Sequence[str]
    expires_in_hours: NotRequired[int | None]
    groups: NotRequired[Sequence[GroupId] | None]
    """
    At most 20, which the new member joins.
    """
    role: Role


class Check(TypedDict):
    """
    Either `capability`, or `entity` and `action`.
    """

    action: NotRequired[str | None]
    capability: NotRequired[Capability | None]
    entity: NotRequired[str | None]
    owner_id: NotRequired[UserId | None]
    parent: NotRequired[ResourceKey | None]
    record: NotRequired[Mapping[str, Any] | None]
    """
    The row's fields, for the conditions. With `uid`, the resource's attributes give those that it lacks.
    """
    uid: NotRequired[str | None]
    """
    Also pass by the user's level on the resource of this uid and of type `entity`, or for the action `share`
    by their right to manage it.
    """
    user_id: NotRequired[UserId | None]


class CheckBatch(TypedDict):
    checks: Sequence[Check]
    user_id: NotRequired[UserId | None]


class ClientGrant(TypedDict):
    app_name: NotRequired[str | None]
    """
    Of the client's app. Null for a client of the installation, or a self-registered one.
    """
    client_id: ClientId
    client_name: str
    created_at: str
    id: GrantId
    resources: Sequence[str]
    """
    The APIs that a self-registered client may call for the user.
    """
    scopes: Sequence[OauthScope]
    self_registered: bool


class ClientSettings(TypedDict):
    """
    What is left out keeps its value, or gets its default.
    """

    audiences: NotRequired[Sequence[str] | None]
    """
    The APIs that it may get tokens for, by `resource`. Each belongs to one app, or to the installation.
    """
    backchannel_logout_uri: NotRequired[str | None]
    grant_types: NotRequired[Sequence[GrantType] | None]
    """
    By default `authorization_code` and `refresh_token`.
    """
    id_token_signed_response_alg: NotRequired[SigningAlgorithm | None]
    min_role: NotRequired[Role | None]
    name: NotRequired[str | None]
    """
    A new client needs one.
    """
    post_logout_redirect_uris: NotRequired[Sequence[str] | None]
    public: NotRequired[bool | None]
    """
    It runs in a browser or on a device, so it gets no secret and must use PKCE. This cannot be changed later.
    """
    redirect_uris: NotRequired[Sequence[str] | None]
    """
    They match exactly, but for the port on loopback. `authorization_code` needs at least one.
    """
    require_pkce: NotRequired[bool | None]
    trusted: NotRequired[bool | None]
    """
    Users are not asked for consent. Only a superadmin turns it on.
    """


class Condition(TypedDict):
    field: str
    """
    A row's field, `user.NAME` or `app.NAME`.
    """
    operator: Operator
    value: Any
    """
    A string, number or boolean, a list of one of those, `{"user": NAME}`, `{"app": NAME}`,
    `{"time": "2026-01-31T00:00:00Z"}` or `{"now": "-30d"}`. Null for `is_null` and `not_null`.
    """


class ConditionDraft(TypedDict):
    field: str
    """
    A row's field, `user.NAME` or `app.NAME`.
    """
    operator: Operator
    value: NotRequired[Any]
    """
    Left out for `is_null` and `not_null`.
    """


class DataApp(TypedDict):
    data: App


class DataMessage(TypedDict):
    data: Message


class DataNotificationPreferences(TypedDict):
    data: NotificationPreferences


class DataRecoveryCodes(TypedDict):
    data: RecoveryCodes


class DataResetLink(TypedDict):
    data: ResetLink


class DataSetupLink(TypedDict):
    data: SetupLink


class DataStatus(TypedDict):
    data: Status


class DataTotpEnrolment(TypedDict):
    data: TotpEnrolment


class Dialects(TypedDict):
    postgres: Sql
    """
    With `$1`, `$2`, … for the parameters, unless the request names a `placeholder`.
    """
    sqlite: Sql
    """
    With `?` for each parameter, unless the request names a `placeholder`.
    """


class ErrorDetails(TypedDict):
    disabled: NotRequired[bool]
    existing_user_id: NotRequired[UserId | None]
    fields: NotRequired[Mapping[str, str]]
    """
    What is wrong, by the path of the field.
    """
    recent_sign_in_required: NotRequired[bool]
    """
    This takes a sign-in of the last few minutes, and the session's is older.
    """
    required_capability: NotRequired[Capability | None]
    retry_after: NotRequired[int | None]
    """
    Seconds to wait, as in the `Retry-After` header.
    """
    second_factor_required: NotRequired[bool]
    """
    The app or the installation requires a second factor, and the session has none.
    """


class Error(TypedDict):
    code: ErrorCode
    details: NotRequired[ErrorDetails | None]
    message: str
    request_id: str


class ErrorReply(TypedDict):
    error: Error


class FilterRequest(TypedDict):
    action: str
    columns: NotRequired[Mapping[str, str]]
    """
    The columns' types, with which the SQL uses ordinary indexes. At most 2,000.
    """
    entity: str
    first_param: NotRequired[int | None]
    """
    The number of the first `$` placeholder.
    """
    parent_columns: NotRequired[Mapping[str, str]]
    """
    For each type of parent, the column that holds its uid. The filter then names parents in place of their rows.
    At most 8.
    """
    placeholder: NotRequired[Placeholder | None]
    table: NotRequired[str | None]
    """
    A table or an alias, to put before each column.
    """
    uid_column: NotRequired[str | None]
    """
    The column that holds resource uids. With it, shares count.
    """
    user_id: NotRequired[UserId | None]


class Group(TypedDict):
    created_at: str
    custom_roles: Sequence[str]
    """
    Each of its members has these.
    """
    id: GroupId
    member_count: int
    name: str


class Identity(TypedDict):
    """
    A user's account at a provider.
    """

    created_at: str
    email: NotRequired[str | None]
    """
    What the provider last gave. It is only shown, and need not be verified.
    """
    id: IdentityId
    issuer: str
    last_used_at: NotRequired[str | None]
    provider_id: ProviderId
    provider_name: str
    subject: str


class Invite(TypedDict):
    accepted_at: NotRequired[str | None]
    app_id: AppId
    created_at: str
    custom_roles: Sequence[str]
    delivery: Delivery
    email: str
    expires_at: str
    groups: Sequence[GroupId]
    id: InviteId
    invited_by: NotRequired[UserId | None]
    link: NotRequired[str | None]
    """
    Only in the reply that makes the link, and only when it is not mailed.
    """
    mail_error: NotRequired[str | None]
    """
    Why the last attempt to mail it failed.
    """
    mail_status: NotRequired[MailStatus | None]
    name: NotRequired[str | None]
    """
    Pre-fills the accept form.
    """
    role: Role
    status: InviteStatus
    warning: NotRequired[str | None]
    """
    Only beside a `link` that cannot be used yet: why, and what to do instead.
    """


class InvitePreview(TypedDict):
    """
    What the holder of an invite link is told before accepting.
    """

    app_id: AppId
    app_name: str
    email: str
    expires_at: str
    inviter: NotRequired[str | None]
    """
    The sender's name. Null for a service key, and for a user who has been deleted.
    """
    name: NotRequired[str | None]
    """
    To pre-fill the form, if the invite came with one.
    """
    password_min_length: int
    """
    Of a password that is chosen here.
    """
    role: Role
    way_in: WayIn


class Member(TypedDict):
    attributes: NotRequired[Attributes | None]
    custom_roles: Sequence[str]
    """
    Their own. They also have those of their groups.
    """
    email: str
    expires_at: NotRequired[str | None]
    """
    When the membership ends.
    """
    external_id: NotRequired[str | None]
    """
    Your application's own id for them. Null unless the caller is a key or manages members.
    """
    groups: Sequence[GroupId]
    has_second_factor: NotRequired[bool | None]
    """
    Null unless the caller manages members.
    """
    joined_at: str
    name: str
    role: Role
    status: UserStatus
    user_id: UserId


class MemberChanges(TypedDict):
    attributes: NotRequired[Attributes | None]
    custom_roles: NotRequired[Sequence[str] | None]
    """
    Replaces the member's custom roles, of which they may hold 50.
    """
    expires_at: NotRequired[str | None]
    """
    Null for never. An app admin's takes the owner, and the owner has none.
    """
    external_id: NotRequired[str | None]
    """
    Unique in the app. Null takes it away.
    """
    role: NotRequired[Role | None]


class Membership(TypedDict):
    app_id: AppId
    app_name: str
    custom_roles: Sequence[str]
    """
    With those of their groups.
    """
    role: Role


class NewApp(TypedDict):
    attributes: NotRequired[Attributes | None]
    members_register_resources: NotRequired[bool | None]
    name: str
    owner_id: NotRequired[UserId | None]
    release_workflow: NotRequired[bool | None]
    """
    On unless there is a `starter`.
    """
    starter: NotRequired[Starter | None]
    url: NotRequired[str | None]
    """
    Where accepting an invite goes. `{id}` in it becomes the app's id.
    """


class NewInvite(TypedDict):
    custom_roles: NotRequired[Sequence[str] | None]
    delivery: NotRequired[Delivery | None]
    email: str
    expires_in_hours: NotRequired[int | None]
    groups: NotRequired[Sequence[GroupId] | None]
    """
    At most 20, which the new member joins.
    """
    role: Role


class NewMember(TypedDict):
    expires_at: NotRequired[str | None]
    role: Role
    user_id: UserId


class NewMembership(TypedDict):
    app_id: AppId
    role: Role


class NewToken(TypedDict):
    expires_at: NotRequired[str | None]
    max_role: NotRequired[Role | None]
    name: str


class NewUser(TypedDict):
    delivery: NotRequired[Delivery | None]
    email: str
    is_superadmin: NotRequired[bool]
    memberships: NotRequired[Sequence[NewMembership] | None]
    """
    The apps that they are in from the start.
    """
    name: str


class OauthClient(TypedDict):
    app_id: NotRequired[AppId | None]
    audiences: Sequence[str]
    backchannel_logout_uri: NotRequired[str | None]
    created_at: str
    grant_types: Sequence[GrantType]
    id: ClientId
    """
    The `client_id` of the protocol.
    """
    id_token_signed_response_alg: SigningAlgorithm
    logout_error: NotRequired[str | None]
    """
    Why a logout notice that is still being tried did not arrive. Only where one client is read.
    """
    min_role: NotRequired[Role | None]
    name: str
    post_logout_redirect_uris: Sequence[str]
    public: bool
    redirect_uris: Sequence[str]
    require_pkce: bool
    secret: NotRequired[str | None]
    """
    Only in the reply that creates or rotates it.
    """
    self_registered: bool
    trusted: bool


class PageApp(TypedDict):
    data: Sequence[App]
    pagination: Pagination


class PageClientGrant(TypedDict):
    data: Sequence[ClientGrant]
    pagination: Pagination


class PageCustomRole(TypedDict):
    data: Sequence[CustomRole]
    pagination: Pagination


class PageGroup(TypedDict):
    data: Sequence[Group]
    pagination: Pagination


class PageIdentity(TypedDict):
    data: Sequence[Identity]
    pagination: Pagination


class PageInvite(TypedDict):
    data: Sequence[Invite]
    pagination: Pagination


class PageMember(TypedDict):
    data: Sequence[Member]
    pagination: Pagination


class PageOauthClient(TypedDict):
    data: Sequence[OauthClient]
    pagination: Pagination


class Party(TypedDict):
    """
    An actor or a target, as it was named at the time.
    """

    email: NotRequired[str | None]
    id: NotRequired[str | None]
    name: str
    type: PartyKind


class Person(TypedDict):
    """
    Enough to show who someone is.
    """

    email: str
    id: UserId
    name: str


class PlannedInvite(TypedDict):
    """
    What a dry run would create.
    """

    email: str
    name: NotRequired[str | None]
    role: Role


class Policy(TypedDict):
    """
    A rule that has passed validation. It allows when one role matches and all conditions hold.
    """

    action: str
    conditions: Sequence[Condition]
    entity: str
    id: PolicyId
    roles: Sequence[str]
    """
    Custom roles, and rungs, each of which means that rung or higher.
    """


class PolicyDraft(TypedDict):
    """
    Unknown fields are refused: a mistyped `conditions` would otherwise allow every row.
    """

    action: str
    conditions: NotRequired[Sequence[ConditionDraft]]
    entity: str
    roles: Sequence[str]


class PolicyHeading(TypedDict):
    action: str
    entity: str
    id: PolicyId


class ProviderJoin(TypedDict):
    app_id: AppId
    role: Role


class ProviderSettings(TypedDict):
    """
    A new provider needs `kind`, `name`, `client_id` and `client_secret`. In a change, what is left out stays.
    """

    client_id: NotRequired[str | None]
    client_secret: NotRequired[str | None]
    """
    No reply shows it.
    """
    create_users: NotRequired[bool | None]
    """
    Whoever signs in gets an account, without an invite.
    """
    domains: NotRequired[Sequence[str] | None]
    """
    Only people at these domains sign in. Without any, everyone at the provider does.
    """
    issuer: NotRequired[str | None]
    """
    Needed for `oidc`. The other kinds have their vendor's. It cannot be changed.
    """
    join: NotRequired[NewMembership | None]
    kind: NotRequired[ProviderKind | None]
    name: NotRequired[str | None]
    """
    What its button says.
    """
    required: NotRequired[bool | None]
    """
    Addresses at `domains` sign in here, and not by password.
    """
    tenants: NotRequired[Sequence[str] | None]
    """
    For `microsoft`: the ids of the only tenants that sign in.
    """
    trust_email: NotRequired[bool | None]
    """
    An address within `domains` counts although the provider does not say that it is verified.
    """


class Reason(TypedDict):
    condition: NotRequired[Condition | None]
    everyone: NotRequired[bool | None]
    """
    True when the share went to everyone in the app, and otherwise absent.
    """
    group: NotRequired[str | None]
    """
    The name of the group that the share went to, or that gave the user the role.
    """
    group_id: NotRequired[str | None]
    kind: ReasonKind
    level: NotRequired[Level | None]
    message: str
    policy_id: NotRequired[PolicyId | None]
    registered: NotRequired[bool | None]
    """
    False when no resource has the check's uid, and otherwise absent. Only app keys and admins are told.
    """
    required_role: NotRequired[Role | None]
    required_roles: NotRequired[Sequence[str] | None]
    """
    The roles that the policies for this action name, or the first 50 of them.
    """
    resource: NotRequired[ResourceKey | None]
    role: NotRequired[str | None]
    """
    The role that allowed it, or the user's role when it was too low.
    """
    shared_rule: NotRequired[bool | None]
    """
    True when the policy or requirement is one that all apps share, and otherwise absent.
    """


class Requirement(TypedDict):
    action: str
    """
    Or `*` for any.
    """
    conditions: Sequence[Condition]
    entity: str
    """
    Or `*` for any.
    """


class RequirementDraft(TypedDict):
    action: str
    """
    Or `*` for any.
    """
    conditions: Sequence[ConditionDraft]
    entity: str
    """
    Or `*` for any.
    """


class Resource(TypedDict):
    app_id: AppId
    attributes: Attributes
    can_manage: bool
    """
    Whether that user may share, move or delete it.
    """
    created_at: str
    level: Level
    """
    The level of the caller, or of the user asked about.
    """
    name: str
    owner_id: UserId
    parent: NotRequired[ResourceKey | None]
    type: str
    uid: str


class ResourceChanges(TypedDict):
    attributes: NotRequired[Attributes | None]
    name: NotRequired[str | None]
    """
    A new resource without one is named after its uid.
    """
    owner_id: NotRequired[UserId | None]
    parent: NotRequired[ResourceKey | None]


class RoleLoss(TypedDict):
    """
    A member who holds a role that would go, themselves or through a group.
    """

    app_id: AppId
    email: str
    role: str
    user_id: UserId


class Session(TypedDict):
    created_at: str
    current: bool
    """
    The session that made this request.
    """
    expires_at: str
    id: SessionId
    ip: NotRequired[str | None]
    kind: SessionKind
    last_seen_at: str
    user_agent: NotRequired[str | None]


class SetParts(TypedDict):
    policies: Sequence[PolicyHeading]
    requirements: Sequence[Requirement]
    roles: Sequence[str]


class Share(TypedDict):
    created_at: str
    expires_at: NotRequired[str | None]
    granted_by: NotRequired[Person | None]
    level: Level
    name: str
    """
    Of the user or the group.
    """
    resource: ResourceKey
    """
    The resource that carries the share: this one, or an ancestor.
    """
    resource_name: str
    source: ShareSource
    email: str
    user_id: UserId


class SignedInUser(TypedDict):
    email: str
    id: UserId
    is_superadmin: bool
    name: str


class TestResult(TypedDict):
    name: str
    passed: bool
    reason: Reason
    """
    Of the answer that it got.
    """


class TestedUser(TypedDict):
    """
    A made-up member. What is left out, they lack.
    """

    attributes: NotRequired[Attributes | None]
    custom_roles: NotRequired[Sequence[str] | None]
    email: NotRequired[str | None]
    external_id: NotRequired[str | None]
    groups: NotRequired[Sequence[str] | None]
    """
    Their names. They give no roles here.
    """
    id: NotRequired[UserId | None]
    role: Role


class Token(TypedDict):
    """
    A personal token, an app key or a service key.
    """

    created_at: str
    expires_at: NotRequired[str | None]
    id: TokenId
    last_used_at: NotRequired[str | None]
    max_role: NotRequired[Role | None]
    name: str
    token: NotRequired[str | None]
    """
    Only in the reply that creates it.
    """


class Transfer(TypedDict):
    user_id: UserId


class User(TypedDict):
    created_at: str
    email: str
    email_verified: bool
    has_second_factor: bool
    id: UserId
    is_superadmin: bool
    last_login_at: NotRequired[str | None]
    name: str
    status: UserStatus


class Webhook(TypedDict):
    app_id: NotRequired[AppId | None]
    created_at: str
    enabled: bool
    events: Sequence[str]
    failing_since: NotRequired[str | None]
    """
    Since then no delivery has arrived.
    """
    id: WebhookId
    secret: NotRequired[str | None]
    """
    Only in the reply that makes it.
    """
    url: str


class WebhookDelivery(TypedDict):
    """
    One event on its way to one endpoint.
    """

    attempts: int
    created_at: str
    event_id: str
    """
    Of the audit row. It is sent as `webhook-id`.
    """
    id: WebhookDeliveryId
    last_attempt_at: NotRequired[str | None]
    last_error: NotRequired[str | None]
    next_attempt_at: NotRequired[str | None]
    status: DeliveryStatus
    type: Action


class AllowedMember(TypedDict):
    email: str
    external_id: NotRequired[str | None]
    name: str
    reason: Reason
    role: NotRequired[Role | None]
    user_id: UserId


class AuditEvent(TypedDict):
    action: Action
    actor: Party
    app_id: NotRequired[AppId | None]
    app_name: NotRequired[str | None]
    at: str
    changes: Mapping[str, FieldChange]
    id: str
    ip: NotRequired[str | None]
    """
    Only superadmins see it.
    """
    request_id: NotRequired[str | None]
    target: Party


class AuthzenGrounds(TypedDict):
    error: NotRequired[AuthzenFault | None]
    reason: NotRequired[Reason | None]


class AuthzenVerdict(TypedDict):
    context: NotRequired[AuthzenGrounds | None]
    decision: bool


class AuthzenVerdicts1(TypedDict):
    evaluations: Sequence[AuthzenVerdict]


AuthzenVerdicts: TypeAlias = AuthzenVerdicts1 | AuthzenVerdict


class BatchResource(TypedDict):
    attributes: NotRequired[Attributes | None]
    name: NotRequired[str | None]
    """
    A new resource without one is named after its uid.
    """
    owner_id: NotRequired[UserId | None]
    parent: NotRequired[ResourceKey | None]
    shares: NotRequired[Sequence[BatchShare] | None]
    """
    Given without mail. Other shares stay.
    """
    type: str
    uid: str


CreatedInvite: TypeAlias = Invite | PlannedInvite


class CreatedUser(User):
    delivery: Delivery
    """
    `email` if the link was mailed too, which takes a mail server.
    """
    setup_url: str
    """
    In this reply only.
    """


class DataCreatedUser(TypedDict):
    data: CreatedUser


class DataGroup(TypedDict):
    data: Group


class DataInvite(TypedDict):
    data: Invite


class DataInvitePreview(TypedDict):
    data: InvitePreview


class DataMember(TypedDict):
    data: Member


class DataOauthClient(TypedDict):
    data: OauthClient


class DataPolicy(TypedDict):
    data: Policy


class DataResource(TypedDict):
    data: Resource


class DataToken(TypedDict):
    data: Token


class DataUser(TypedDict):
    data: User


class DataVecResource(TypedDict):
    data: Sequence[Resource]


class DataVecUser(TypedDict):
    data: Sequence[User]


class DataWebhook(TypedDict):
    data: Webhook


class DataWebhookDelivery(TypedDict):
    data: WebhookDelivery


class Decision(TypedDict):
    """
    The answer to a check, with its cause.
    """

    allowed: bool
    reason: Reason


class DryRun(TypedDict):
    added: SetParts
    changed_policies: Sequence[PolicyHeading]
    losing_roles: Sequence[RoleLoss]
    """
    The first 1,000.
    """
    losing_roles_truncated: bool
    passed: bool
    """
    Whether all tests pass, so that the set would be saved.
    """
    removed: SetParts
    tests: Sequence[TestResult]


class GroupShare(TypedDict):
    created_at: str
    expires_at: NotRequired[str | None]
    granted_by: NotRequired[Person | None]
    level: Level
    name: str
    """
    Of the user or the group.
    """
    resource: ResourceKey
    """
    The resource that carries the share: this one, or an ancestor.
    """
    resource_name: str
    source: ShareSource
    group_id: NotRequired[GroupId | None]
    to: str
    """
    `group:ID` or `everyone`, as in the share's path.
    """


class PageAllowedMember(TypedDict):
    data: Sequence[AllowedMember]
    pagination: Pagination


class PageAuditEvent(TypedDict):
    data: Sequence[AuditEvent]
    pagination: Pagination


class PagePolicy(TypedDict):
    data: Sequence[Policy]
    pagination: Pagination


class PageResource(TypedDict):
    data: Sequence[Resource]
    pagination: Pagination


class PageSession(TypedDict):
    data: Sequence[Session]
    pagination: Pagination


class PageToken(TypedDict):
    data: Sequence[Token]
    pagination: Pagination


class PageUser(TypedDict):
    data: Sequence[User]
    pagination: Pagination


class PageWebhook(TypedDict):
    data: Sequence[Webhook]
    pagination: Pagination


class PageWebhookDelivery(TypedDict):
    data: Sequence[WebhookDelivery]
    pagination: Pagination


class Profile(User):
    locale: NotRequired[str | None]
    """
    The language of their pages and mail. Null leaves it to their browser.
    """
    memberships: Sequence[Membership]


class Provider(TypedDict):
    client_id: str
    create_users: bool
    created_at: str
    domains: Sequence[str]
    id: ProviderId
    issuer: str
    join: NotRequired[ProviderJoin | None]
    kind: ProviderKind
    name: str
    redirect_uri: str
    """
    To register at the provider.
    """
    required: bool
    sign_in_url: str
    """
    Sends a browser to the provider. `next` in its query says where it goes afterwards.
    """
    tenants: Sequence[str]
    trust_email: bool


class ResourceBatch(TypedDict):
    resources: Sequence[BatchResource]
    """
    With at most 5,000 shares in all.
    """


class RuleTest(TypedDict):
    action: str
    allowed: bool
    app: NotRequired[TestedApp | None]
    entity: str
    name: str
    record: NotRequired[Mapping[str, Any] | None]
    user: TestedUser


class SignIn(TypedDict):
    access_token: str
    """
    The same as `token`.
    """
    expires_in: int
    """
    Seconds until `token` expires.
    """
    refresh_token: str
    token: str
    """
    A JWT for the `Authorization: Bearer` header.
    """
    user: SignedInUser


class WebhookEvent(TypedDict):
    """
    What an endpoint is sent.
    """

    data: AuditEvent
    timestamp: str
    type: Action


AnyShare: TypeAlias = Share | GroupShare
"""
A user's, unless the request names a group or includes them.
"""


class BulkResult(TypedDict):
    columns: NotRequired[Sequence[ListColumn] | None]
    """
    Only for a file: each column that has a header or a value, at most 200.
    """
    created: Sequence[CreatedInvite]
    role_words: NotRequired[Sequence[RoleWord] | None]
    """
    Only for a file: the first 100 different words in its column of roles.
    """
    skipped: Sequence[SkippedInvite]
    summary: BulkSummary


class DataAnyShare(TypedDict):
    data: AnyShare


class DataBulkResult(TypedDict):
    data: BulkResult


class DataDecision(TypedDict):
    data: Decision


class DataProfile(TypedDict):
    data: Profile


class DataProvider(TypedDict):
    data: Provider


class DataSignIn(TypedDict):
    data: SignIn


class DataVecDecision(TypedDict):
    data: Sequence[Decision]


class PageAnyShare(TypedDict):
    data: Sequence[AnyShare]
    pagination: Pagination


class PageProvider(TypedDict):
    data: Sequence[Provider]
    pagination: Pagination


class PolicySet(TypedDict):
    policies: Sequence[Policy]
    requirements: Sequence[Requirement]
    roles: Sequence[str]
    """
    The custom roles.
    """
    tests: Sequence[RuleTest]


class PolicySetDraft(TypedDict):
    policies: Sequence[PolicyDraft]
    requirements: NotRequired[Sequence[RequirementDraft] | None]
    """
    Left out, those that are stored stay.
    """
    roles: Sequence[str]
    tests: NotRequired[Sequence[RuleTest] | None]
    """
    Left out, those that are stored stay. A set that fails one is refused.
    """


class ReplacedSet(PolicySet):
    dry_run: NotRequired[DryRun | None]


class DataPolicySet(TypedDict):
    data: PolicySet


class DataReplacedSet(TypedDict):
    data: ReplacedSet


class DataFilter(TypedDict):
    data: Filter


class Filter(TypedDict):
    """
    Selects the rows that the single check allows.
    """

    condition: NotRequired[Predicate | None]
    kind: FilterKind
    sql: Dialects


Predicate: TypeAlias = Union["PredicateOr", "PredicateAnd", PredicateFieldOperatorValue, PredicateFieldUids]
"""
A condition on a row, as a tree.
"""


PredicateAnd = TypedDict(
    "PredicateAnd",
    {
        "and": Sequence[Predicate],
    },
)


PredicateOr = TypedDict(
    "PredicateOr",
    {
        "or": Sequence[Predicate],
    },
)
