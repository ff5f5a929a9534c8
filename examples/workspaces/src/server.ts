import { once } from 'node:events';
import { join } from 'node:path';

import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { csrf } from 'hono/csrf';
import { secureHeaders } from 'hono/secure-headers';

import { rules } from './access.js';
import { inWorkspace, notFound, signedIn } from './guards.js';
import { documentPages } from './pages/documents.js';
import { showError } from './pages/error.js';
import { folderPages } from './pages/folders.js';
import { overviewPages } from './pages/overview.js';
import { planPages } from './pages/plan.js';
import { teamPages } from './pages/team.js';
import { welcomePage, workspacePages } from './pages/workspaces.js';
import { asService } from './rolecall.js';
import { settings } from './settings.js';
import { signIn } from './sign-in.js';
import { webhook } from './webhook.js';

const contentSecurityPolicy = {
  defaultSrc: ["'none'"],
  styleSrc: ["'self'"],
  imgSrc: ['data:'],
  // Signing out is a form that ends at Rolecall.
  formAction: ["'self'", settings.rolecallUrl],
  frameAncestors: ["'none'"],
};

const app = new Hono()
  .onError(showError)
  .use(secureHeaders({ contentSecurityPolicy, referrerPolicy: 'same-origin' }))
  .use(bodyLimit({ maxSize: 128 * 1024 }))
  .get('/style.css', serveStatic({ root: join(import.meta.dirname, '../public') }))
  .route('/', webhook)
  .use(csrf({ origin: settings.origin }))
  .use((c, next) => {
    c.header('Cache-Control', 'no-store');
    return next();
  })
  .route('/', welcomePage)
  .route('/', signIn)
  .use('/workspaces/*', signedIn)
  .route('/workspaces', workspacePages)
  .use('/workspaces/:workspace/*', inWorkspace)
  .route('/workspaces/:workspace', overviewPages)
  .route('/workspaces/:workspace/folders', folderPages)
  .route('/workspaces/:workspace/documents', documentPages)
  .route('/workspaces/:workspace/team', teamPages)
  .route('/workspaces/:workspace/plan', planPages)
  .all('*', notFound);

await asService.policySet.replace(rules);
await once(serve({ fetch: app.fetch, hostname: '127.0.0.1', port: settings.port }), 'listening');
