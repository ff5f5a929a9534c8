-- Text that is sorted uses the "C" collation, so that both databases give the same order.

-- One row. Every write transaction locks it, and every access-changing one bumps the revision.
CREATE TABLE installation (
    id BIGINT NOT NULL PRIMARY KEY CHECK (id = 1),
    revision BIGINT NOT NULL,
    key_check BYTEA
);
INSERT INTO installation (id, revision) VALUES (1, 0);

-- What each revision touched, for the caches and event streams of every node.
CREATE TABLE changes (
    revision BIGINT NOT NULL PRIMARY KEY,
    topics TEXT NOT NULL,
    at TIMESTAMPTZ NOT NULL
);

CREATE TABLE signing_keys (
    id UUID NOT NULL PRIMARY KEY,
    sealed_private_key BYTEA NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    retired_at TIMESTAMPTZ
);

CREATE TABLE users (
    id UUID NOT NULL PRIMARY KEY,
    email TEXT COLLATE "C" NOT NULL UNIQUE,
    name TEXT NOT NULL,
    name_key TEXT COLLATE "C" NOT NULL,
    password_hash TEXT,
    is_superadmin BOOLEAN NOT NULL,
    email_verified BOOLEAN NOT NULL,
    email_enabled BOOLEAN NOT NULL,
    has_second_factor BOOLEAN NOT NULL,
    disabled_at TIMESTAMPTZ,
    last_login_at TIMESTAMPTZ,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX users_by_name ON users (name_key, id);
CREATE INDEX users_by_superadmin ON users (is_superadmin);

CREATE TABLE sessions (
    id UUID NOT NULL PRIMARY KEY,
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    cookie_hash BYTEA UNIQUE,
    second_factor BOOLEAN NOT NULL,
    ip TEXT,
    user_agent TEXT,
    created_at TIMESTAMPTZ NOT NULL,
    last_seen_at TIMESTAMPTZ NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (user_id);

-- Used tokens stay for the session's life, so that one coming back is noticed.
CREATE TABLE refresh_tokens (
    hash BYTEA NOT NULL PRIMARY KEY,
    session_id UUID NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
    used_at TIMESTAMPTZ
);
CREATE INDEX refresh_tokens_by_session ON refresh_tokens (session_id);

-- First-run, setup and reset links.
CREATE TABLE links (
    hash BYTEA NOT NULL PRIMARY KEY,
    kind TEXT NOT NULL,
    user_id UUID REFERENCES users (id) ON DELETE CASCADE,
    expires_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX links_by_user ON links (user_id);
CREATE UNIQUE INDEX one_setup_link ON links (user_id) WHERE kind = 'setup';

CREATE TABLE throttles (
    key BYTEA NOT NULL PRIMARY KEY,
    clear_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE totp_secrets (
    user_id UUID NOT NULL PRIMARY KEY REFERENCES users (id) ON DELETE CASCADE,
    sealed_secret BYTEA NOT NULL,
    confirmed BOOLEAN NOT NULL,
    last_step BIGINT NOT NULL
);

CREATE TABLE recovery_codes (
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    hash BYTEA NOT NULL,
    PRIMARY KEY (user_id, hash)
);

CREATE TABLE passkeys (
    id UUID NOT NULL PRIMARY KEY,
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    credential_id BYTEA NOT NULL UNIQUE,
    name TEXT NOT NULL,
    credential TEXT NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    last_used_at TIMESTAMPTZ
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);

-- A passkey registration or sign-in between its two requests.
CREATE TABLE ceremonies (
    hash BYTEA NOT NULL PRIMARY KEY,
    user_id UUID REFERENCES users (id) ON DELETE CASCADE,
    state TEXT NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX ceremonies_by_user ON ceremonies (user_id);

CREATE TABLE apps (
    id UUID NOT NULL PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT COLLATE "C" NOT NULL,
    personal BOOLEAN NOT NULL,
    require_second_factor BOOLEAN NOT NULL,
    archived_at TIMESTAMPTZ,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX apps_by_name ON apps (personal, name_key, id);

-- name_key and email copy the user's, so that a large app sorts and searches without a join.
CREATE TABLE memberships (
    app_id UUID NOT NULL REFERENCES apps (id) ON DELETE CASCADE,
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    role TEXT NOT NULL,
    name_key TEXT COLLATE "C" NOT NULL,
    email TEXT COLLATE "C" NOT NULL,
    joined_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (app_id, user_id)
);
CREATE UNIQUE INDEX one_owner ON memberships (app_id) WHERE role = 'owner';
CREATE INDEX memberships_by_user ON memberships (user_id);
CREATE INDEX memberships_by_name ON memberships (app_id, name_key, email);
CREATE INDEX memberships_by_email ON memberships (app_id, email);
CREATE INDEX memberships_by_role ON memberships (app_id, role, name_key, email);

CREATE TABLE custom_roles (
    app_id UUID NOT NULL REFERENCES apps (id) ON DELETE CASCADE,
    name TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (app_id, name)
);

CREATE TABLE member_roles (
    app_id UUID NOT NULL,
    user_id UUID NOT NULL,
    name TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (app_id, user_id, name),
    FOREIGN KEY (app_id, user_id) REFERENCES memberships (app_id, user_id) ON DELETE CASCADE,
    FOREIGN KEY (app_id, name) REFERENCES custom_roles (app_id, name) ON DELETE CASCADE
);
CREATE INDEX member_roles_by_name ON member_roles (app_id, name);

CREATE TABLE invites (
    id UUID NOT NULL PRIMARY KEY,
    app_id UUID NOT NULL REFERENCES apps (id) ON DELETE CASCADE,
    email TEXT COLLATE "C" NOT NULL,
    name TEXT,
    role TEXT NOT NULL CHECK (role <> 'owner'),
    custom_roles TEXT NOT NULL,
    token_hash BYTEA NOT NULL UNIQUE,
    status TEXT NOT NULL,
    delivery TEXT NOT NULL,
    mail_status TEXT,
    mail_error TEXT,
    invited_by UUID REFERENCES users (id) ON DELETE SET NULL,
    expires_at TIMESTAMPTZ NOT NULL,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE UNIQUE INDEX one_pending_invite ON invites (app_id, email) WHERE status = 'pending';
CREATE INDEX invites_by_app ON invites (app_id, status, id);
CREATE INDEX invites_by_sender ON invites (invited_by);

CREATE TABLE policies (
    id UUID NOT NULL PRIMARY KEY,
    app_id UUID NOT NULL REFERENCES apps (id) ON DELETE CASCADE,
    entity TEXT NOT NULL,
    action TEXT NOT NULL,
    roles TEXT NOT NULL,
    conditions TEXT NOT NULL
);
CREATE INDEX policies_by_app ON policies (app_id, id);

-- A personal token has a user, and an app key has an app.
CREATE TABLE tokens (
    id UUID NOT NULL PRIMARY KEY,
    hash BYTEA NOT NULL UNIQUE,
    user_id UUID REFERENCES users (id) ON DELETE CASCADE,
    app_id UUID REFERENCES apps (id) ON DELETE CASCADE,
    name TEXT NOT NULL,
    max_role TEXT,
    second_factor BOOLEAN NOT NULL,
    expires_at TIMESTAMPTZ,
    last_used_at TIMESTAMPTZ,
    created_at TIMESTAMPTZ NOT NULL,
    CHECK ((user_id IS NULL) <> (app_id IS NULL))
);
CREATE INDEX tokens_by_user ON tokens (user_id);
CREATE INDEX tokens_by_app ON tokens (app_id);

-- The parent's check is deferred, so that a copy can insert rows in any order.
CREATE TABLE resources (
    id UUID NOT NULL PRIMARY KEY,
    app_id UUID NOT NULL REFERENCES apps (id) ON DELETE CASCADE,
    kind TEXT NOT NULL,
    uid TEXT NOT NULL,
    name TEXT NOT NULL,
    owner_id UUID NOT NULL REFERENCES users (id),
    parent_id UUID REFERENCES resources (id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
    created_at TIMESTAMPTZ NOT NULL,
    UNIQUE (app_id, kind, uid)
);
CREATE INDEX resources_by_parent ON resources (parent_id);
CREATE INDEX resources_by_owner ON resources (owner_id, app_id);

CREATE TABLE shares (
    resource_id UUID NOT NULL REFERENCES resources (id) ON DELETE CASCADE,
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    app_id UUID NOT NULL,
    level TEXT NOT NULL,
    granted_by UUID REFERENCES users (id) ON DELETE SET NULL,
    created_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (resource_id, user_id)
);
CREATE INDEX shares_by_user ON shares (user_id, app_id);
CREATE INDEX shares_by_granter ON shares (granted_by);

CREATE TABLE outbox (
    id UUID NOT NULL PRIMARY KEY,
    recipient TEXT NOT NULL,
    subject TEXT NOT NULL,
    sealed_body BYTEA,
    invite_id UUID REFERENCES invites (id) ON DELETE CASCADE,
    bulk BOOLEAN NOT NULL,
    status TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    last_error TEXT,
    next_attempt_at TIMESTAMPTZ NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX outbox_by_turn ON outbox (status, bulk, next_attempt_at);
CREATE INDEX outbox_by_invite ON outbox (invite_id);

-- No foreign keys: the log outlives what it speaks of.
CREATE TABLE audit_events (
    id UUID NOT NULL PRIMARY KEY,
    at TIMESTAMPTZ NOT NULL,
    action TEXT NOT NULL,
    actor_kind TEXT NOT NULL,
    actor_id UUID,
    actor_name TEXT NOT NULL,
    actor_email TEXT,
    target_kind TEXT NOT NULL,
    target_id UUID,
    target_name TEXT NOT NULL,
    target_email TEXT,
    app_id UUID,
    app_name TEXT,
    changes TEXT NOT NULL,
    ip TEXT,
    request_id UUID
);
CREATE INDEX audit_events_by_app ON audit_events (app_id, id);
