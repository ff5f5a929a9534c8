-- The life that the inviter chose, which a resend gives again. Null follows the setting. 0 is not known.
ALTER TABLE invites ADD COLUMN lifetime_hours BIGINT;
UPDATE invites SET lifetime_hours = 0 WHERE status = 'pending';

-- For earlier invites, the time at which their member joined.
ALTER TABLE invites ADD COLUMN accepted_at TIMESTAMPTZ;
UPDATE invites SET accepted_at = (
    SELECT joined_at FROM memberships
    WHERE memberships.app_id = invites.app_id AND memberships.email = invites.email
        AND joined_at BETWEEN invites.created_at AND invites.expires_at
) WHERE status = 'accepted';
