import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { type Locator, type Page, expect } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_2_2_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const OVERLAY = 'dialog:modal, :popover-open';
const [WIDE, NARROW] = [1280, 390];

interface Look {
  colorScheme: 'light' | 'dark';
  width: number;
  withAxe: boolean;
}

/** Colours follow the theme and sizes follow the width, so two runs of axe cover all four. */
const ALL_LOOKS: Look[] = [
  { colorScheme: 'light', width: WIDE, withAxe: true },
  { colorScheme: 'dark', width: NARROW, withAxe: true },
  { colorScheme: 'dark', width: WIDE, withAxe: false },
  { colorScheme: 'light', width: NARROW, withAxe: false },
];
const LOOKS = ALL_LOOKS.filter(({ withAxe }) => withAxe || process.env.SCREENSHOTS);

/** Looks at the open dialogs and menus, or else at the whole page. */
async function violations(page: Page): Promise<string[]> {
  // Loading axe costs more than running it, so a document does that once.
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(AXE_SOURCE);
  return page.evaluate(
    async ({ overlay, tags }) => {
      const scope = document.querySelector(overlay) ? overlay : 'html';
      // Axe cannot judge the contrast of lines that lie over different parts of the page. A modal dialog stays visible.
      if (document.querySelector('dialog:modal')) document.body.style.visibility = 'hidden';
      // Preloading would fetch a style sheet of another origin, which the page's policy forbids.
      const { violations } = await axe.run(scope, { runOnly: tags, resultTypes: ['violations'], selectors: false, preload: false });
      document.body.style.visibility = '';
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    },
    { overlay: OVERLAY, tags: WCAG_2_2_AA },
  );
}

function scrollingSideways(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('html, dialog[open], :popover-open, .scroll')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.id || box.tagName),
  );
}

/** Only with $SCREENSHOTS set. */
export async function keepPicture(page: Page, label: string): Promise<void> {
  if (!process.env.SCREENSHOTS) return;
  const fullPage = (await page.locator(OVERLAY).count()) === 0;
  await page.screenshot({ path: join(import.meta.dirname, `../screenshots/${label}.png`), fullPage });
}

async function check(page: Page, name: string, { colorScheme, width, withAxe }: Look): Promise<void> {
  const label = `${name}-${colorScheme}-${width}`;
  expect.soft(await scrollingSideways(page), `${label} scrolls sideways`).toEqual([]);
  if (withAxe) expect.soft(await violations(page), label).toEqual([]);
  await keepPicture(page, label);
}

async function inEachLook(page: Page, act: (look: Look) => Promise<void>): Promise<void> {
  for (const look of LOOKS) {
    await page.emulateMedia({ colorScheme: look.colorScheme });
    await page.setViewportSize({ width: look.width, height: 800 });
    await act(look);
  }
  await page.setViewportSize({ width: WIDE, height: 800 });
}

/** Opens one dialog or menu of each kind, and those inside it. Rows repeat theirs, with ids that differ only in the row's. */
async function checkOverlays(scope: Locator, name: string, look: Look): Promise<void> {
  const page = scope.page();
  const ids = await scope.evaluate((scope) =>
    [...scope.querySelectorAll('[command=show-modal], [popovertarget]')]
      .filter((opener) => opener.checkVisibility())
      .map((opener) => (opener.getAttribute('commandfor') ?? opener.getAttribute('popovertarget'))!),
  );
  const kinds = new Set<string>();
  for (const id of ids) {
    const kind = id.replace(/-[0-9a-f]{8,}(-[0-9a-f]{4,})*/g, '');
    if (kinds.has(kind)) continue;
    kinds.add(kind);
    const overlay = page.locator(`[id="${id}"]:is(${OVERLAY})`);
    await page.locator(`[command=show-modal][commandfor="${id}"], [popovertarget="${id}"]`).click();
    await expect(overlay).toBeVisible();
    await check(page, `${name}-${kind}`, look);
    await checkOverlays(overlay, `${name}-${kind}`, look);
    await page.keyboard.press('Escape');
  }
}

/** Checks what the page shows now, in each look. */
export function inspect(page: Page, name: string): Promise<void> {
  return inEachLook(page, (look) => check(page, name, look));
}

/** Also checks the dialogs and menus that open from within `scope`. */
export function inspectWithOverlays(page: Page, name: string, scope = 'main'): Promise<void> {
  return inEachLook(page, async (look) => {
    // The look before this one scrolled to its last opener.
    await page.evaluate(() => scrollTo(0, 0));
    await check(page, name, look);
    await checkOverlays(page.locator(scope), name, look);
  });
}
