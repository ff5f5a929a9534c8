-- What the session began with. Of earlier ones with a second factor, that is not known.
ALTER TABLE sessions ADD COLUMN method TEXT;
UPDATE sessions SET method = 'password' WHERE NOT second_factor;

-- They sign what clients get, and are made when first needed.
CREATE TABLE provider_keys (
    id UUID NOT NULL PRIMARY KEY,
    algorithm TEXT NOT NULL,
    sealed_private_key BYTEA NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    retired_at TIMESTAMPTZ
);

CREATE TABLE clients (
    id UUID NOT NULL PRIMARY KEY,
    app_id UUID REFERENCES apps (id) ON DELETE CASCADE,
    self_registered BOOLEAN NOT NULL,
    name TEXT NOT NULL,
    secret_hash BYTEA,
    secret_version BIGINT NOT NULL,
    grant_types TEXT NOT NULL,
    redirect_uris TEXT NOT NULL,
    post_logout_redirect_uris TEXT NOT NULL,
    backchannel_logout_uri TEXT,
    audiences TEXT NOT NULL,
    min_role TEXT,
    trusted BOOLEAN NOT NULL,
    require_pkce BOOLEAN NOT NULL,
    id_token_algorithm TEXT NOT NULL,
    is_unused BOOLEAN NOT NULL,
    made_by UUID REFERENCES users (id) ON DELETE SET NULL,
    secret_shown_to UUID REFERENCES users (id) ON DELETE SET NULL,
    redirects_set_by UUID REFERENCES users (id) ON DELETE SET NULL,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX clients_by_app ON clients (app_id, self_registered, id);
CREATE INDEX clients_by_use ON clients (is_unused, id);
CREATE INDEX clients_by_maker ON clients (made_by);
CREATE INDEX clients_by_secret_holder ON clients (secret_shown_to);
CREATE INDEX clients_by_redirect_setter ON clients (redirects_set_by);

CREATE TABLE client_audiences (
    hash BYTEA NOT NULL,
    client_id UUID NOT NULL REFERENCES clients (id) ON DELETE CASCADE,
    PRIMARY KEY (hash, client_id)
);
CREATE INDEX client_audiences_by_client ON client_audiences (client_id);

-- Whose each audience is, also while no client lists it. Without an app, the installation's.
CREATE TABLE audience_owners (
    hash BYTEA NOT NULL PRIMARY KEY,
    app_id UUID REFERENCES apps (id) ON DELETE CASCADE
);
CREATE INDEX audience_owners_by_app ON audience_owners (app_id);

-- From here on no foreign key names a client. It goes at once, and the sweep takes its rows, which have no bound.
CREATE TABLE grants (
    id UUID NOT NULL PRIMARY KEY,
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    client_id UUID NOT NULL,
    scopes TEXT NOT NULL,
    resources TEXT NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    UNIQUE (user_id, client_id)
);

-- One sign-in of a user to a client: first its code, and then all the tokens that follow from it.
CREATE TABLE client_sessions (
    id UUID NOT NULL PRIMARY KEY,
    user_id UUID NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    client_id UUID NOT NULL,
    host_id UUID NOT NULL,
    session_id UUID NOT NULL,
    sid UUID NOT NULL,
    offline BOOLEAN NOT NULL,
    on_device BOOLEAN NOT NULL,
    scopes TEXT NOT NULL,
    resource TEXT,
    method TEXT,
    second_factor BOOLEAN NOT NULL,
    authenticated_at TIMESTAMPTZ NOT NULL,
    code_hash BYTEA NOT NULL UNIQUE,
    redirect_uri TEXT,
    code_challenge TEXT,
    nonce TEXT,
    redeemed BOOLEAN NOT NULL,
    rotations BIGINT NOT NULL,
    rotation_times TEXT NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX client_sessions_by_user ON client_sessions (user_id, client_id);

CREATE TABLE device_requests (
    hash BYTEA NOT NULL PRIMARY KEY,
    user_code_hash BYTEA NOT NULL UNIQUE,
    client_id UUID NOT NULL,
    scopes TEXT NOT NULL,
    resource TEXT,
    ip TEXT,
    denied BOOLEAN NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);

-- Tokens from client credentials, which have no row to delete.
CREATE TABLE revoked_tokens (
    id UUID NOT NULL PRIMARY KEY,
    expires_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE logout_notices (
    id UUID NOT NULL PRIMARY KEY,
    line UUID NOT NULL,
    client_id UUID NOT NULL,
    user_id UUID NOT NULL,
    sid UUID NOT NULL,
    attempts BIGINT NOT NULL,
    last_error TEXT,
    next_attempt_at TIMESTAMPTZ NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX logout_notices_by_turn ON logout_notices (next_attempt_at);
CREATE INDEX logout_notices_by_client ON logout_notices (client_id, next_attempt_at);
