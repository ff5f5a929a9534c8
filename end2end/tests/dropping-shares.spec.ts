import { expect, test, withAndWithoutScript } from '../support/fixtures';
import * as ui from '../support/steps';

withAndWithoutScript(() => {
  test('a recipient drops shares, from the home page and from the space itself', async ({ page, team }) => {
    const ada = await team.add('Ada Byron', 'user');
    for (const [uid, name] of [
      ['plans', 'Holiday plans'],
      ['prizes', 'Free prizes'],
    ]) {
      await team.api('PUT', `/apps/personal/resources/note/${uid}`, { name });
      await team.api('PUT', `/apps/personal/resources/note/${uid}/shares/${ada.id}`, { level: 'ro' });
    }
    await ui.signIn(page, ada, `/apps/${team.root.id}/resources`);
    await ui.link(page, 'Access Free prizes').click();
    await ui.submit(await ui.openDialog(page, 'Drop your share of Free prizes'), 'Drop');
    await expect(page.locator('#share')).toHaveCount(0);
    await expect(ui.link(page, /^Access /)).toHaveCount(1);
    await expect(page.getByText('The share is dropped.')).toBeVisible();

    await ui.visit(page, '/');
    await ui.submit(await ui.openDialog(page, 'Drop your share of Holiday plans'), 'Drop');
    await expect(page.getByText('The share is dropped.')).toBeVisible();
    await expect(page.getByRole('heading', { name: 'Shared with you' })).toBeHidden();
  });
});
