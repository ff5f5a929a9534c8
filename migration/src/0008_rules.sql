ALTER TABLE apps ADD COLUMN members_register_resources BOOLEAN NOT NULL DEFAULT TRUE;
ALTER TABLE apps ADD COLUMN attributes TEXT NOT NULL DEFAULT '{}';

ALTER TABLE memberships ADD COLUMN expires_at TIMESTAMPTZ;
ALTER TABLE memberships ADD COLUMN external_id TEXT COLLATE "C";
ALTER TABLE memberships ADD COLUMN attributes TEXT NOT NULL DEFAULT '{}';
CREATE INDEX memberships_by_expiry ON memberships (app_id, expires_at) WHERE expires_at IS NOT NULL;
CREATE UNIQUE INDEX memberships_by_external_id ON memberships (app_id, external_id) WHERE external_id IS NOT NULL;

ALTER TABLE shares ADD COLUMN expires_at TIMESTAMPTZ;
CREATE INDEX shares_by_expiry ON shares (app_id, user_id, expires_at) WHERE expires_at IS NOT NULL;

-- Apart from their resources, whose rows every walk reads.
CREATE TABLE resource_attributes (
    resource_id UUID NOT NULL PRIMARY KEY REFERENCES resources (id) ON DELETE CASCADE,
    attributes TEXT NOT NULL
);

-- The rest of an app's policy set.
CREATE TABLE app_rules (
    app_id UUID NOT NULL PRIMARY KEY REFERENCES apps (id) ON DELETE CASCADE,
    requirements TEXT NOT NULL,
    tests TEXT NOT NULL
);

CREATE TABLE shared_roles (
    name TEXT COLLATE "C" NOT NULL PRIMARY KEY
);

CREATE TABLE shared_rules (
    id BIGINT NOT NULL PRIMARY KEY CHECK (id = 1),
    policies TEXT NOT NULL,
    requirements TEXT NOT NULL,
    tests TEXT NOT NULL
);

-- A row that is not the app's own stands for a shared role that the app uses.
ALTER TABLE custom_roles ADD COLUMN is_own BOOLEAN NOT NULL DEFAULT TRUE;
CREATE INDEX custom_roles_by_origin ON custom_roles (is_own, name, app_id);

CREATE TABLE app_groups (
    id UUID NOT NULL PRIMARY KEY,
    app_id UUID NOT NULL REFERENCES apps (id) ON DELETE CASCADE,
    name TEXT NOT NULL,
    name_key TEXT COLLATE "C" NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    UNIQUE (app_id, name_key)
);

CREATE TABLE group_roles (
    group_id UUID NOT NULL REFERENCES app_groups (id) ON DELETE CASCADE,
    name TEXT COLLATE "C" NOT NULL,
    app_id UUID NOT NULL,
    PRIMARY KEY (group_id, name),
    FOREIGN KEY (app_id, name) REFERENCES custom_roles (app_id, name) ON DELETE CASCADE
);
CREATE INDEX group_roles_by_name ON group_roles (app_id, name);

-- From here on no foreign key names a group. It goes at once, and a chore takes its rows, which have no bound.
CREATE TABLE group_members (
    app_id UUID NOT NULL,
    user_id UUID NOT NULL,
    group_id UUID NOT NULL,
    PRIMARY KEY (app_id, user_id, group_id),
    FOREIGN KEY (app_id, user_id) REFERENCES memberships (app_id, user_id) ON DELETE CASCADE
);
CREATE INDEX group_members_by_group ON group_members (group_id, user_id);

-- With the app's id as its group, a share is for everyone in the app.
CREATE TABLE group_shares (
    resource_id UUID NOT NULL REFERENCES resources (id) ON DELETE CASCADE,
    group_id UUID NOT NULL,
    app_id UUID NOT NULL,
    level TEXT NOT NULL,
    granted_by UUID REFERENCES users (id) ON DELETE SET NULL,
    expires_at TIMESTAMPTZ,
    created_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (resource_id, group_id)
);
CREATE INDEX group_shares_by_group ON group_shares (group_id, resource_id);
CREATE INDEX group_shares_by_granter ON group_shares (granted_by);
CREATE INDEX group_shares_by_expiry ON group_shares (app_id, expires_at) WHERE expires_at IS NOT NULL;

ALTER TABLE invites ADD COLUMN group_ids TEXT NOT NULL DEFAULT '[]';
-- No foreign key: the key goes at once, and a chore revokes its invites.
ALTER TABLE invites ADD COLUMN service_key_id UUID;
CREATE INDEX invites_by_service_key ON invites (status, service_key_id) WHERE service_key_id IS NOT NULL;

CREATE TABLE service_keys (
    id UUID NOT NULL PRIMARY KEY,
    hash BYTEA NOT NULL UNIQUE,
    name TEXT NOT NULL,
    created_by UUID REFERENCES users (id) ON DELETE SET NULL,
    expires_at TIMESTAMPTZ,
    last_used_at TIMESTAMPTZ,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX service_keys_by_creator ON service_keys (created_by);
