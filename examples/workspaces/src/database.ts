// The product's own data. Users, workspaces, groups and shares are Rolecall's, and only their ids stand here.
import { drizzle } from 'drizzle-orm/libsql';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

import { settings } from './settings.js';

export const folders = sqliteTable('folders', {
  id: text().primaryKey(),
  workspaceId: text('workspace_id').notNull(),
  name: text().notNull(),
});

export const documents = sqliteTable('documents', {
  id: text().primaryKey(),
  workspaceId: text('workspace_id').notNull(),
  folderId: text('folder_id').notNull(),
  title: text().notNull(),
  body: text().notNull(),
});

export const stars = sqliteTable('stars', {
  workspaceId: text('workspace_id').notNull(),
  documentId: text('document_id').notNull(),
  userId: text('user_id').notNull(),
  givenAt: integer('given_at', { mode: 'timestamp_ms' }).notNull(),
});

export type Folder = typeof folders.$inferSelect;
export type Document = typeof documents.$inferSelect;

export const db = drizzle(settings.database);

// A product that lives longer has drizzle-kit write its migrations.
await db.$client.executeMultiple(`
  CREATE TABLE IF NOT EXISTS folders (id TEXT PRIMARY KEY, workspace_id TEXT NOT NULL, name TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS documents (id TEXT PRIMARY KEY, workspace_id TEXT NOT NULL,
    folder_id TEXT NOT NULL REFERENCES folders, title TEXT NOT NULL, body TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS stars (workspace_id TEXT NOT NULL, document_id TEXT NOT NULL REFERENCES documents,
    user_id TEXT NOT NULL, given_at INTEGER NOT NULL, PRIMARY KEY (document_id, user_id));
  CREATE INDEX IF NOT EXISTS folders_by_workspace ON folders (workspace_id);
  CREATE INDEX IF NOT EXISTS documents_by_workspace ON documents (workspace_id);
  CREATE INDEX IF NOT EXISTS documents_by_folder ON documents (folder_id);
  CREATE INDEX IF NOT EXISTS stars_by_workspace ON stars (workspace_id, user_id);
`);
