// Who may do what. Members, groups and shares are changed with the user's own token, so Rolecall guards those itself.
import { HTTPException } from 'hono/http-exception';
import type { FilterRequest, Schemas } from 'rolecall';
import { toDrizzle } from 'rolecall/drizzle';

import { type Document, documents, type Folder, folders } from './database.js';
import { asService } from './rolecall.js';

/** For every workspace. No policy lets anyone read: that takes a share, owning the folder, or being an admin. */
export const rules: Schemas['PolicySetDraft'] = {
  roles: [],
  policies: [
    { entity: 'workspace', action: 'add_folder', roles: ['user'] },
    { entity: 'workspace', action: 'export', roles: ['viewer'] },
  ],
  // Requirements bind admins and owners too. The first keeps each check and each list to one workspace's rows.
  requirements: [
    { entity: '*', action: '*', conditions: [{ field: 'workspaceId', operator: 'eq', value: { app: 'id' } }] },
    { entity: 'workspace', action: 'export', conditions: [{ field: 'app.plan', operator: 'eq', value: 'pro' }] },
  ],
};

// A workspace's admins can add rules of their own, and SQLite runs the filter in the process that serves everyone.
const LONGEST_FILTER = 20_000;
const TOO_MANY_RULES = 'This workspace has too many access rules to show a list. An admin can remove some in Rolecall.';

/** One user's questions in one workspace. Each `require…` rejects unless Rolecall allows. */
export function accessOf(userId: string, workspaceId: string) {
  const workspace = asService.app(workspaceId);
  const onWorkspace = { userId, entity: 'workspace', record: { workspaceId } };
  const onFolder = (folder: Folder) => ({ userId, entity: 'folder', uid: folder.id, record: folder });
  // Rolecall knows only of folders. A document is as open as the folder that it is in.
  const readDocuments = { userId, entity: 'document', action: 'read' };
  const boundedFilter = async (request: FilterRequest) => {
    const filter = await workspace.filter(request);
    if (filter.sql.sqlite.text.length > LONGEST_FILTER) throw new HTTPException(409, { message: TOO_MANY_RULES });
    return filter;
  };

  return {
    requireAdmin: () => workspace.require({ userId, capability: 'manage_app' }),
    requireOnWorkspace: (action: 'add_folder' | 'export') => workspace.require({ ...onWorkspace, action }),
    requireOnFolder: (action: 'read' | 'update', folder: Folder) => workspace.require({ ...onFolder(folder), action }),
    requireReadable: (document: Document) =>
      workspace.require({ ...readDocuments, parent: { type: 'folder', uid: document.folderId }, record: document }),

    // For drawing only the forms that will work.
    actionsOnWorkspace: () => workspace.actions(onWorkspace),
    actionsOnFolder: (folder: Folder) => workspace.actions(onFolder(folder)),

    // Conditions for `where`.
    readableFolders: async () =>
      toDrizzle(await boundedFilter({ userId, entity: 'folder', action: 'read', uidColumn: 'id' }), folders),
    readableDocuments: async () =>
      toDrizzle(await boundedFilter({ ...readDocuments, parentColumns: { folder: 'folderId' } }), documents),
  };
}
