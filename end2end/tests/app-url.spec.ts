import { withAndWithoutScript } from '../support/fixtures';
import { inspect } from '../support/inspect';
import { expect, test } from '../support/outside/fixtures';
import * as ui from '../support/steps';
import { PASSWORD } from '../support/team';

withAndWithoutScript(() => {
  test("an accepted invite and the list of apps lead to the app's own site", async ({ page, team, mailbox, site }) => {
    site.routes.get('/w/:app', (_, response) => response.send('<link rel="icon" href="data:,"><h1>The product</h1>'));
    await ui.signIn(page, team.root, `${team.app}/settings`);
    await page.locator('#general summary').click();
    await ui.submit(page, 'Save', { URL: `${site.origin}/w/{id}` });
    await expect(ui.field(page, 'URL')).toHaveValue(`${site.origin}/w/${team.appId}`);
    await ui.signOut(page);

    await team.api('POST', `${team.app}/invites`, { email: 'ben@example.com', role: 'user' });
    await ui.visit(page, await mailbox.takeLink('ben@example.com', /invited you/));
    await ui.submit(page, 'Accept invite', { Name: 'Ben Okri', Password: PASSWORD });
    await expect(page).toHaveURL(`${site.origin}/w/${team.appId}`);

    await ui.visit(page, '/');
    await ui.link(page, /^Open /).click();
    await expect(ui.heading(page)).toHaveText('The product');
  });
});

test.describe('with a product of its own', () => {
  test.use({ settings: { ROLECALL_BRAND_URL: 'https://app.example.com' } });

  test('the pages that lead there are accessible', async ({ page, team }) => {
    await team.api('POST', '/apps', { name: 'A workspace with a rather long name', url: 'https://app.example.com/w/{id}' });
    await team.api('PATCH', team.app, { url: 'https://app.example.com/w/{id}' });
    await team.api('POST', '/apps', { name: 'Without a URL' });
    await ui.signIn(page, team.root, `${team.app}/settings`);
    await inspect(page, 'app-url-settings');
    await ui.visit(page, '/');
    await inspect(page, 'app-url-list');
    await ui.signOut(page);

    const ben = await team.add('Ben Okri', 'user');
    await team.api('DELETE', `${team.app}/members/${ben.id}`);
    await ui.signIn(page, ben);
    await expect(ui.link(page, 'Continue to app.example.com')).toHaveAttribute('href', 'https://app.example.com/');
    await inspect(page, 'app-url-no-apps');
  });
});
