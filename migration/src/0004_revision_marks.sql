-- Random for each revision, so that a number which is used again after a restore or a failover is told from the first.
ALTER TABLE installation ADD COLUMN mark BIGINT NOT NULL DEFAULT 0;

-- The mark of the revision before. Release 0.1.0 leaves it empty.
ALTER TABLE changes ADD COLUMN follows BIGINT;
