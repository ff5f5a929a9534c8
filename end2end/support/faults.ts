import type { BrowserContext } from '@playwright/test';

/** Chromium logs every refusal, and tests assert on those that they provoke. */
const REFUSAL = /^Failed to load resource: the server responded with a status of 4\d\d/;

/** Collects what must never happen on a page. Hydration errors, panics and CSP violations all reach the console. */
export function collectFaults(context: BrowserContext, faults: string[]): void {
  context.on('weberror', (error) => faults.push(`${error.page()?.url()}: ${error.error().stack}`));
  context.on('console', (message) => {
    const { url } = message.location();
    const isRefusal = REFUSAL.test(message.text()) && !url.includes('/assets/');
    if (['error', 'warning'].includes(message.type()) && !isRefusal) {
      faults.push(`${message.page()?.url()}: ${message.text()} (${url})`);
    }
  });
}
