-- What is left of changes that were too large for one transaction.
CREATE TABLE chores (
    id UUID NOT NULL PRIMARY KEY,
    app_id UUID,
    user_id UUID,
    holds_app BOOLEAN NOT NULL,
    task TEXT NOT NULL
);
CREATE INDEX chores_by_app ON chores (app_id);
CREATE INDEX chores_by_user ON chores (user_id);

-- Set while what refers to the row is purged.
ALTER TABLE users ADD COLUMN deleted_at TIMESTAMPTZ;
ALTER TABLE apps ADD COLUMN deleted_at TIMESTAMPTZ;
CREATE INDEX shares_by_app ON shares (app_id, user_id);
-- The planner may look one share up by either index, so both hold the whole key.
DROP INDEX shares_by_user;
CREATE INDEX shares_by_user ON shares (user_id, resource_id, app_id);

-- The levels in its subtree, 1 for a leaf, so that a move need not walk it.
ALTER TABLE resources ADD COLUMN height BIGINT NOT NULL DEFAULT 1;
CREATE INDEX resources_by_parent_and_height ON resources (parent_id, height);
DROP INDEX resources_by_parent;
WITH RECURSIVE above (id, height) AS (
    SELECT parent_id, 2 FROM resources WHERE parent_id IS NOT NULL
    UNION SELECT resources.parent_id, above.height + 1 FROM above JOIN resources ON resources.id = above.id
    WHERE resources.parent_id IS NOT NULL
)
UPDATE resources SET height = tallest.height
FROM (SELECT id, MAX(height) AS height FROM above GROUP BY id) AS tallest WHERE tallest.id = resources.id;
