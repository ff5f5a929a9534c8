import { Hono } from 'hono';

import { formOf } from '../forms.js';
import { type InWorkspace, pathOf } from '../guards.js';
import { asService } from '../rolecall.js';
import { Form, page } from './parts.js';

const PLANS = { free: 'Free', pro: 'Pro' };

export const planPages = new Hono<InWorkspace>()
  .get('/', (c) => {
    const { id, attributes, capabilities } = c.var.workspace;
    const [plan, other] = attributes.plan === 'pro' ? (['pro', 'free'] as const) : (['free', 'pro'] as const);
    return page(c, 'Plan', (
      <>
        <p>This workspace is on the {PLANS[plan]} plan. With Pro, everyone can export their documents.</p>
        {capabilities.includes('manage_app') ? (
          <Form action={`${pathOf(id)}/plan`} button={`Switch to ${PLANS[other]}`}>
            <input type="hidden" name="plan" value={other} />
          </Form>
        ) : <p>An admin can change it.</p>}
      </>
    ));
  })

  // A real product does this when its payment provider says so.
  .post('/', async (c) => {
    const { workspace, access } = c.var;
    await access.requireAdmin();
    const plan = (await formOf(c)).choice('plan', PLANS);
    await asService.apps.update(workspace.id, { attributes: { ...workspace.attributes, plan } });
    return c.redirect(`${pathOf(workspace.id)}/plan`, 303);
  });
