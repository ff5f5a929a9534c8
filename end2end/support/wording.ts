import type { Page } from '@playwright/test';
import type { ParsedMail } from 'mailparser';

export interface Phrase {
  text: string;
  /** The attribute that holds it, `secret`, or else the element's tag. */
  place: string;
}

/** All that people read or hear in a document, closed dialogs and menus included. */
export function phrasesOn(page: Page): Promise<Phrase[]> {
  return page.evaluate(() => {
    // The style sheet shows the two data attributes on a phone.
    const attributes = ['title', 'aria-label', 'aria-description', 'placeholder', 'alt', 'label', 'data-caption', 'data-narrow'];
    return [...document.querySelectorAll(':not(script, style)')]
      .flatMap((element) => [
        ...[...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => ({ text: data, place: element.matches('.secret') ? 'secret' : element.localName })),
        ...attributes.map((place) => ({ text: element.getAttribute(place) ?? '', place })),
      ])
      .filter(({ text }) => text.trim());
  });
}

/** Its sender, its subject, its text, and its HTML as `page` shows it. */
export async function phrasesIn(mail: ParsedMail, page: Page): Promise<Phrase[]> {
  await page.setContent(mail.html as string);
  const parts = { from: mail.from!.value[0].name, subject: mail.subject!, text: mail.text! };
  return [...Object.entries(parts).map(([place, text]) => ({ text, place })), ...(await phrasesOn(page))];
}
