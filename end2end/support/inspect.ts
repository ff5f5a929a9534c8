import { join } from 'node:path';

import AxeBuilder from '@axe-core/playwright';
import { type Page, expect } from '@playwright/test';

const WCAG_2_2_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const [WIDE, NARROW] = [1280, 390];

interface Look {
  colorScheme: 'light' | 'dark';
  width: number;
  axe: boolean;
}

/** Colours follow the theme and sizes follow the width, so two runs of axe cover all four. */
export const ALL_LOOKS: Look[] = [
  { colorScheme: 'light', width: WIDE, axe: true },
  { colorScheme: 'dark', width: NARROW, axe: true },
  { colorScheme: 'dark', width: WIDE, axe: false },
  { colorScheme: 'light', width: NARROW, axe: false },
];
export const ONE_LOOK = ALL_LOOKS.slice(0, 1);

async function violations(page: Page, scope: string): Promise<string[]> {
  // There are no frames, so axe needs no second page to merge their results in.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(scope).withTags(WCAG_2_2_AA).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

function scrollingSideways(page: Page): Promise<string[]> {
  return page
    .locator('html, dialog[open], :popover-open, .scroll')
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id || box.tagName));
}

/** Checks what the page shows now, in each look. With $SCREENSHOTS set, it also keeps a picture of each. */
export async function inspect(page: Page, name: string, looks = ALL_LOOKS): Promise<void> {
  const overlay = 'dialog:modal, :popover-open';
  const hasOverlay = (await page.locator(overlay).count()) > 0;
  for (const { colorScheme, width, axe } of looks.filter(({ axe }) => axe || process.env.SCREENSHOTS)) {
    const label = `${name}-${colorScheme}-${width}`;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    expect.soft(await scrollingSideways(page), `${label} scrolls sideways`).toEqual([]);
    if (axe) expect.soft(await violations(page, hasOverlay ? overlay : 'html'), label).toEqual([]);
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(import.meta.dirname, `../screenshots/${label}.png`), fullPage: !hasOverlay });
    }
  }
  await page.setViewportSize({ width: WIDE, height: 800 });
}

/** Opens one dialog or menu of each kind on the page. Rows repeat theirs, with ids that differ only in the row's. */
export async function inspectOverlays(page: Page, name: string): Promise<void> {
  const kinds = new Set<string>();
  for (const opener of await page.locator('main :is([command=show-modal], [popovertarget]):visible').all()) {
    const kind = (await opener.getAttribute('id'))!.replace(/^open-|-[0-9a-f]{8,}(-[0-9a-f]{4,})*/g, '');
    if (kinds.has(kind)) continue;
    kinds.add(kind);
    await opener.click();
    await expect(page.locator('dialog:modal, :popover-open')).toBeVisible();
    await inspect(page, `${name}-${kind}`);
    await page.keyboard.press('Escape');
  }
}
