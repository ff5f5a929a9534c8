-- How often the account has changed hands. Sign-in limits and known browsers start afresh each time.
ALTER TABLE users ADD COLUMN handovers BIGINT NOT NULL DEFAULT 0;

-- Who made an app key, so that it goes when their account changes hands.
ALTER TABLE tokens ADD COLUMN created_by UUID REFERENCES users (id) ON DELETE SET NULL;
CREATE INDEX tokens_by_creator ON tokens (created_by);

UPDATE tokens SET created_by = made.actor_id
FROM audit_events AS made JOIN users ON users.id = made.actor_id
WHERE made.action = 'key.created' AND made.target_id = tokens.id;

-- A handover revokes pending invites in slices, and none should have to pass over those of the slices before.
DROP INDEX invites_by_sender;
CREATE INDEX invites_by_sender ON invites (invited_by, status);
