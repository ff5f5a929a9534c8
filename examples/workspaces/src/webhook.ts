// Rolecall ends a removed member's access at once. This tidies up what only the product knows of: their stars.
import { and, eq, lte } from 'drizzle-orm';
import { Hono } from 'hono';
import type { Schemas } from 'rolecall';
import { Webhook, WebhookVerificationError } from 'standardwebhooks';

import { db, stars } from './database.js';
import { settings } from './settings.js';

const verifier = new Webhook(settings.webhookSecret);

export const webhook = new Hono().post('/webhook', async (c) => {
  let event;
  try {
    event = verifier.verify(await c.req.text(), c.req.header()) as Schemas['WebhookEvent'];
  } catch (error) {
    if (error instanceof WebhookVerificationError) return c.text(error.message, 401);
    throw error;
  }

  const { app_id: workspaceId, target, at } = event.data;
  if (event.type === 'member.removed' && workspaceId && target.id) {
    // An event can come twice, or after its user has joined again, so only what is older than the removal goes.
    const isOlder = lte(stars.givenAt, new Date(at));
    await db.delete(stars).where(and(eq(stars.workspaceId, workspaceId), eq(stars.userId, target.id), isOlder));
  }
  return c.body(null, 204);
});
