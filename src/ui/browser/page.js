// The browser APIs that web-sys lacks or makes long-winded. mod.rs declares each export.

let leaving = false;
/** @type {Set<Promise<string>>} */
const awaitedForms = new Set();

export function start() {
  document.documentElement.dataset.hydrated = 'true';
  document.addEventListener('mouseover', ({ target }) => {
    if (target instanceof HTMLTimeElement) {
      // The browser's own variant of the page's language has the reader's order of day and month.
      const { lang } = document.documentElement;
      const locale = navigator.languages.find((own) => own.startsWith(`${lang}-`)) ?? lang;
      target.title = new Date(target.dateTime).toLocaleString(locale, { dateStyle: 'full', timeStyle: 'long' });
    }
  });
  document.addEventListener('click', ({ target }) => {
    if (!(target instanceof Element)) return;
    if (target.closest('a[href]')) closePopovers();
    // A cancelled form must not come back looking as if it had been saved.
    target.closest('[command=close]')?.closest('form')?.reset();
    // For browsers without invoker commands.
    const button = 'command' in HTMLButtonElement.prototype ? null : target.closest('button[commandfor]');
    const dialog = document.getElementById(button?.getAttribute('commandfor') ?? '');
    if (!(dialog instanceof HTMLDialogElement)) return;
    if (button?.getAttribute('command') === 'close') dialog.close();
    else dialog.showModal();
  });
}

function closePopovers() {
  for (const open of document.querySelectorAll(':popover-open')) {
    if (open instanceof HTMLElement) open.hidePopover();
  }
}

const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
// By the wall clock, because `performance.now` can stand still while the device sleeps.
const requestedAt = Date.now() - performance.now() + (navigation?.requestStart ?? 0);

/** Since the browser asked for this document. */
export function millisecondsSinceRequest() {
  return Date.now() - requestedAt;
}

/** @param {string} url */
export function load(url) {
  // Signing out also ends the event stream, which must not send the page somewhere else.
  if (!leaving) location.assign(url);
  leaving = true;
}

/**
 * A form that ends the session knows best where to go next, and the news of that end can overtake its reply.
 * @param {string} url
 */
export function loadAfterForms(url) {
  void Promise.allSettled(awaitedForms).then(() => setTimeout(load, 0, url));
}

/** Is rejected while the server is away, when reloading would only bring the browser's own error page. */
export async function reloadIfReachable() {
  const { href } = location;
  const reply = await fetch('/health', { cache: 'no-store' });
  if (reply.status >= 500) throw '';
  if (!leaving && location.href === href) location.reload();
}

addEventListener('pageshow', () => {
  leaving = false;
});

/** @param {string} message */
export function reportError(message) {
  console.error(message);
}

let watching = false;

/**
 * One tab holds the event stream and passes its news on, so that many tabs need one connection.
 * @param {() => void} onChange
 */
export function watchChanges(onChange) {
  if (watching) return;
  watching = true;
  const channel = new BroadcastChannel('rolecall-changes');
  let timer = 0;
  /** @param {string | null} app The app that changed, or null if it concerns every page. */
  const changed = (app) => {
    const shown = /^\/apps\/([0-9a-f-]{36})/.exec(location.pathname)?.[1];
    if (timer || (app && shown && app !== shown)) return;
    timer = window.setTimeout(() => {
      timer = 0;
      if (!leaving) onChange();
    }, 150);
  };
  channel.onmessage = ({ data }) => changed(data);
  /** @param {string | null} app */
  const announce = (app) => {
    channel.postMessage(app);
    changed(app);
  };
  const listen = () =>
    new Promise((ended) => {
      const stream = new EventSource('/fn/user/events');
      const end = () => {
        stream.close();
        announce(null);
        setTimeout(ended, 2000);
      };
      // Something may have changed while no stream was open.
      stream.onopen = () => announce(null);
      stream.onmessage = ({ data }) => announce(JSON.parse(data).app_id);
      stream.onerror = end;
      if (!navigator.locks) document.addEventListener('visibilitychange', end, { once: true });
    });
  // Locks need https or localhost. Elsewhere, only visible tabs listen.
  const whenVisible = () =>
    document.hidden ? new Promise((shown) => document.addEventListener('visibilitychange', shown, { once: true })) : listen();
  changed(null);
  void (async () => {
    for (;;) await (navigator.locks ? navigator.locks.request('rolecall-changes', listen) : whenVisible());
  })();
}

/**
 * @param {File} file
 * @param {string} tooLarge
 */
async function base64(file, tooLarge) {
  const limit = 5 * 1024 * 1024;
  if (file.size > limit) throw JSON.stringify({ error: { code: 'too_large', message: tooLarge } });
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/**
 * Resolves with the reply's body, or is rejected with the body of an error.
 * @param {string} path
 * @param {URLSearchParams | Blob} body
 */
async function post(path, body) {
  const headers = { accept: 'application/json', 'x-page-language': document.documentElement.lang };
  const reply = await fetch(path, { method: 'POST', headers, body });
  const text = await reply.text();
  if (!reply.ok) throw text;
  return text;
}

/**
 * @param {string} path
 * @param {string[]} namesAndValues
 */
export function postFields(path, namesAndValues) {
  const body = new URLSearchParams();
  for (let at = 0; at < namesAndValues.length; at += 2) body.append(namesAndValues[at], namesAndValues[at + 1]);
  return post(path, body);
}

/**
 * @param {string} path
 * @param {string} json
 */
export function postJson(path, json) {
  return post(path, new Blob([json], { type: 'application/json' }));
}

/**
 * @param {SubmitEvent} event
 * @param {string} tooLarge What to say of a file over the limit.
 */
export async function submitForm(event, tooLarge) {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const body = new URLSearchParams();
  for (const [name, value] of new FormData(form, event.submitter)) {
    body.append(name, typeof value === 'string' ? value : await base64(value, tooLarge));
  }
  const reply = post(form.getAttribute('action') ?? '', body);
  awaitedForms.add(reply);
  return reply.finally(() => awaitedForms.delete(reply));
}

/**
 * @param {HTMLFormElement} form
 * @param {boolean} succeeded
 */
export function settleForm(form, succeeded) {
  if (form.closest('.menu')) closePopovers();
  if (!succeeded) {
    requestAnimationFrame(() => /** @type {HTMLElement | null} */ (form.querySelector('[aria-invalid=true], [autofocus][name=code]'))?.focus());
    return;
  }
  if (form.dataset.keep !== undefined) return;
  // Its dialog may have been drawn anew meanwhile, and given what was typed.
  const successor = document.getElementById(form.closest('dialog')?.id ?? '')?.querySelector('form');
  for (const settled of new Set([form, successor?.getAttribute('action') === form.getAttribute('action') ? successor : form])) {
    // A form with no Cancel is one part of its dialog, which stays open.
    if (settled.querySelector('[command=close]')) settled.closest('dialog')?.close();
    if (settled.closest('dialog') || settled.querySelector('.password')) settled.reset();
  }
}

/** @param {HTMLFormElement} form */
export function formQuery(form) {
  const filled = [...new FormData(form)].map(([name, value]) => [name, String(value)]).filter(([, value]) => value);
  return new URLSearchParams(filled).toString();
}

/**
 * Moves the values of the rows below the clicked one up by one, which leaves the last row spare.
 * @param {Event} event
 */
export function closeGap({ target }) {
  const fields = (/** @type {Element} */ row) => /** @type {NodeListOf<HTMLInputElement>} */ (row.querySelectorAll('[name]'));
  let row = /** @type {Element} */ (target).closest('[role=group]');
  for (; row?.nextElementSibling?.matches('[role=group]'); row = row.nextElementSibling) {
    const below = fields(row.nextElementSibling);
    fields(row).forEach((field, position) => (field.value = below[position].value));
  }
}

/** @param {string} id */
export async function copyText(id) {
  const source = /** @type {HTMLTextAreaElement} */ (document.getElementById(id));
  source.select();
  // The clipboard API needs https or localhost.
  if (navigator.clipboard) await navigator.clipboard.writeText(source.value);
  else if (!document.execCommand('copy')) throw '';
}

/**
 * @param {string} name
 * @param {string} csv
 */
export function download(name, csv) {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
