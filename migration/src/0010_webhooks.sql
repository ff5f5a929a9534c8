CREATE TABLE webhooks (
    id UUID NOT NULL PRIMARY KEY,
    -- Null for the installation's.
    app_id UUID REFERENCES apps (id) ON DELETE CASCADE,
    url TEXT NOT NULL,
    events TEXT NOT NULL,
    enabled BOOLEAN NOT NULL,
    sealed_secret BYTEA NOT NULL,
    sealed_former_secret BYTEA,
    former_secret_until TIMESTAMPTZ,
    url_set_by UUID NOT NULL,
    secret_shown_to UUID NOT NULL,
    failing_since TIMESTAMPTZ,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX webhooks_by_app ON webhooks (app_id, id);

-- No foreign key names the webhook. It goes at once, and the sweep takes its deliveries, which have no bound.
CREATE TABLE webhook_deliveries (
    id UUID NOT NULL PRIMARY KEY,
    webhook_id UUID NOT NULL,
    event_id UUID NOT NULL,
    action TEXT NOT NULL,
    status TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    -- Null unless it is pending.
    next_attempt_at TIMESTAMPTZ,
    last_attempt_at TIMESTAMPTZ,
    last_error TEXT,
    give_up_at TIMESTAMPTZ NOT NULL,
    created_at TIMESTAMPTZ NOT NULL
);
CREATE INDEX webhook_deliveries_by_webhook ON webhook_deliveries (webhook_id, id);
CREATE INDEX webhook_deliveries_pending ON webhook_deliveries (webhook_id, next_attempt_at) WHERE next_attempt_at IS NOT NULL;

-- Where the product's own pages are.
ALTER TABLE apps ADD COLUMN url TEXT;
