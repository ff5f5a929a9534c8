import { expect, test } from '../support/fixtures';

test('the API reference shows each method whole', async ({ page }) => {
  await page.goto('/api/docs');
  const methods = page.locator('summary .badge');
  await expect(methods.filter({ hasText: 'DELETE' }).first()).toBeVisible();
  const cut = await methods.evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent));
  expect(cut).toEqual([]);
});
