-- Null leaves the language to the browser.
ALTER TABLE users ADD COLUMN locale TEXT;
ALTER TABLE apps ADD COLUMN release_workflow BOOLEAN NOT NULL DEFAULT TRUE;
