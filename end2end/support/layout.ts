import type { Page } from '@playwright/test';

export const PHONE = { width: 390, height: 800 };

/** What does not fit, on the page and in each of its dialogs and menus. It opens them all in one call, which clicks could not afford. */
export function misfitsOn(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const LABELS = 'button, .button, label, legend, summary, .badge, th, h1, h2, .nav a, .menu a, .brand, .role, .hint, .toast';
    const BOXES = 'td, .item, .card, .topbar, dialog, [popover], body';
    const OVERLAYS = 'dialog, [popover]';
    const SLACK = 1;
    const found = new Set<string>();
    const report = (element: Element, fault: string) =>
      found.add(`${element.localName}.${element.className} "${element.textContent.trim().slice(0, 50)}" ${fault}`);
    const isWider = (inner: DOMRect, outer: DOMRect) => inner.left < outer.left - SLACK || inner.right > outer.right + SLACK;
    const overlap = (a: DOMRect, b: DOMRect) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
    const isShown = (element: Element) => element.checkVisibility({ visibilityProperty: true }) && !element.closest('.sr-only, .skip');

    /** The boxes of each word, one for each line that it is on. What is `.truncate` is data, and cut short on purpose. */
    function* wordsIn(label: Element) {
      const texts = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
      for (let node; (node = texts.nextNode()); ) {
        if (!isShown(node.parentElement!) || node.parentElement!.closest('.truncate')) continue;
        for (const { index, 0: word } of node.textContent!.matchAll(/\p{L}+/gu)) {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + word.length);
          yield [...range.getClientRects()];
        }
      }
    }

    /** A field's label is as wide as the field, however short its text. */
    function drawnBox(label: Element): DOMRect {
      const text = new Range();
      text.selectNodeContents(label);
      return (label instanceof HTMLLabelElement ? text : label).getBoundingClientRect();
    }

    function measure(scope: Element): void {
      const viewport = new DOMRect(0, 0, document.documentElement.clientWidth);
      for (const box of [scope, ...scope.querySelectorAll('.scroll')]) {
        if (box.scrollWidth > box.clientWidth) report(box, 'scrolls sideways');
      }
      const isOwn = (label: Element) => (label.closest('dialog, :popover-open') ?? document.documentElement) === scope;
      const labels = [...scope.querySelectorAll(LABELS)].filter((label) => isShown(label) && isOwn(label));
      for (const label of labels) {
        const [own, words] = [label.getBoundingClientRect(), [...wordsIn(label)]];
        if (isWider(own, viewport)) report(label, 'leaves the viewport');
        // A quiet button's padding is unseen, and may reach out so that its text lines up.
        const seen = label.matches('.quiet') ? words.flat() : [own];
        if (seen.some((part) => isWider(part, label.closest(BOXES)!.getBoundingClientRect()))) report(label, 'sticks out');
        if (words.flat().some((word) => isWider(word, own) || word.bottom > own.bottom + SLACK)) report(label, 'is too small for its text');
        if (words.some((lines) => lines.some(({ top }) => top > lines[0].bottom - 4))) report(label, 'breaks inside a word');
      }
      // The top bar and toasts float over the rest.
      const placed = labels.filter((label) => !label.closest('.toast')).map((label) => ({ label, box: drawnBox(label) }));
      for (const [position, { label, box }] of placed.entries()) {
        const other = placed.slice(position + 1).find((other) => {
          const sameLayer = label.closest('.topbar') === other.label.closest('.topbar');
          return sameLayer && !label.contains(other.label) && overlap(box, other.box);
        });
        if (other) report(label, `overlaps "${other.label.textContent}"`);
      }
    }

    function measureWithOverlays(scope: Element): void {
      measure(scope);
      for (const overlay of scope.querySelectorAll<HTMLElement>(OVERLAYS)) {
        if ((overlay.parentElement!.closest(OVERLAYS) ?? document.documentElement) !== scope) continue;
        const isClosed = !overlay.checkVisibility();
        const source = document.querySelector<HTMLElement>(`[popovertarget="${overlay.id}"]`) ?? undefined;
        if (isClosed && overlay instanceof HTMLDialogElement) overlay.showModal();
        else if (isClosed) (overlay.showPopover as (options: object) => void)({ source });
        measureWithOverlays(overlay);
        if (isClosed && overlay instanceof HTMLDialogElement) overlay.close();
        else if (isClosed) overlay.hidePopover();
      }
    }

    for (const details of document.querySelectorAll('details')) details.open = true;
    measureWithOverlays(document.documentElement);
    return [...found];
  });
}
