ALTER TABLE outbox ADD COLUMN urgent BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE outbox ADD COLUMN unacknowledged BIGINT NOT NULL DEFAULT 0;
DROP INDEX outbox_by_turn;
CREATE INDEX outbox_by_turn ON outbox (status, urgent DESC, bulk, next_attempt_at);
