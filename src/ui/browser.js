// The browser APIs that web-sys lacks or makes long-winded. browser.rs declares each export.

/** @type {Element | undefined} */
let lastFocused;
/** The same, but never in a dialog or a menu. @type {HTMLElement | undefined} */
let lastFocusedOnPage;
let lastFocusedAt = '';
let leaving = false;

export function start() {
  document.documentElement.dataset.hydrated = 'true';
  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    lastFocused = target;
    lastFocusedAt = location.href;
    if (!target.closest('dialog, .menu')) lastFocusedOnPage = target;
  });
  document.addEventListener('mouseover', ({ target }) => {
    if (target instanceof HTMLTimeElement) {
      target.title = new Date(target.dateTime).toLocaleString(undefined, { dateStyle: 'full', timeStyle: 'long' });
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

/** Gives the keyboard its place back, in a dialog too, when the focused element was drawn anew or removed. */
export function restoreFocus() {
  requestAnimationFrame(() => {
    if (document.activeElement !== document.body || lastFocused?.isConnected) return;
    if (lostDialogs().length) return void reopenDialogs();
    if (!lastFocusedOnPage) return;
    const same = lastFocusedOnPage.isConnected ? lastFocusedOnPage : document.getElementById(lastFocusedOnPage.id);
    (same ?? document.getElementById('main'))?.focus({ preventScroll: true });
  });
}

/** @param {string} id */
export function showModal(id) {
  const dialog = document.getElementById(id);
  if (lostDialogs().some(([, successor]) => successor === dialog)) void reopenDialogs();
  else if (dialog instanceof HTMLDialogElement) makeModal(dialog);
}

/** @param {HTMLDialogElement} dialog */
function makeModal(dialog) {
  if (dialog.matches(':modal')) return;
  dialog.removeAttribute('open');
  dialog.showModal();
}

/**
 * The open dialogs round the focus that were drawn anew, outermost first, each with its successor.
 * On one page a dialog's id names what it is about, so the successor asks the same question.
 */
function lostDialogs() {
  /** @type {[HTMLDialogElement, HTMLDialogElement][]} */
  const pairs = [];
  if (lastFocusedAt !== location.href) return pairs;
  for (let lost = lastFocused?.closest('dialog'); lost && !lost.isConnected; lost = lost.parentElement?.closest('dialog')) {
    const successor = document.getElementById(lost.id);
    if (lost.open && successor instanceof HTMLDialogElement) pairs.unshift([lost, successor]);
  }
  return pairs;
}

async function reopenDialogs() {
  const focused = lastFocused;
  // New rows are drawn after their button's click, and the dialog may be closed or lost again by then.
  if (lostDialogs().filter(([lost, successor]) => matchRows(lost, successor)).length) await new Promise((drawn) => setTimeout(drawn));
  for (const [lost, successor] of lostDialogs()) {
    carryInput(lost, successor);
    makeModal(successor);
    if (focused?.closest('dialog') === lost) carryFocus(focused, lost, successor);
  }
}

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

/**
 * Those of a dialog inside it are left out.
 * @param {HTMLDialogElement} dialog
 * @param {string} selector
 */
function partsOf(dialog, selector) {
  return /** @type {HTMLElement[]} */ ([...dialog.querySelectorAll(selector)]).filter((part) => part.closest('dialog') === dialog);
}

/** @param {HTMLDialogElement} dialog */
const fieldsOf = (dialog) => /** @type {Field[]} */ (partsOf(dialog, ':is(input, select, textarea)[name]:not([type=hidden])'));

/**
 * A tick box goes by its value, because the number in its name moves when the choices change.
 * @param {Field} field
 */
const fieldKey = (field) => (field.type === 'checkbox' ? `${field.name.replace(/\[\d+\]$/, '')}=${field.value}` : field.name);

/**
 * @param {Field} field
 * @param {HTMLDialogElement} dialog
 */
const sameField = (field, dialog) => fieldsOf(dialog).find((other) => fieldKey(other) === fieldKey(field));

/** @param {Field} field */
function isEdited(field) {
  if (field instanceof HTMLSelectElement) {
    return field.selectedIndex !== Math.max(0, [...field.options].findIndex((option) => option.defaultSelected));
  }
  if (field instanceof HTMLInputElement && field.type === 'checkbox') return field.checked !== field.defaultChecked;
  return field.value !== field.defaultValue;
}

/** @param {HTMLDialogElement} dialog */
const rowRemovers = (dialog) => partsOf(dialog, '[data-remove-row]');

/**
 * Whether a list of rows that the user can add to differs from the saved one.
 * @param {HTMLDialogElement} dialog
 */
function hasEditedRows(dialog) {
  const [list] = partsOf(dialog, '[data-saved-rows]');
  if (!list) return false;
  return Number(list.dataset.savedRows) !== rowRemovers(dialog).length || fieldsOf(dialog).some((field) => list.contains(field) && isEdited(field));
}

/**
 * Gives the successor as many rows as the user had. Returns whether that took any click.
 * @param {HTMLDialogElement} lost
 * @param {HTMLDialogElement} successor
 */
function matchRows(lost, successor) {
  if (!hasEditedRows(lost)) return false;
  const [wanted, present] = [rowRemovers(lost).length, rowRemovers(successor)];
  for (const remover of present.slice(wanted).reverse()) remover.click();
  for (let count = present.length; count < wanted; count++) partsOf(successor, '[data-add-row]')[0].click();
  return wanted !== present.length;
}

/**
 * Fields that the user left alone keep their new values, so that saving does not undo someone else's change.
 * Rows go as a whole, since a mix of two lists would be one that nobody wrote.
 * @param {HTMLDialogElement} lost
 * @param {HTMLDialogElement} successor
 */
function carryInput(lost, successor) {
  const withRows = hasEditedRows(lost);
  for (const from of fieldsOf(lost)) {
    const to = sameField(from, successor);
    if (!to || !(isEdited(from) || (withRows && from.closest('[data-saved-rows]')))) continue;
    if (to instanceof HTMLSelectElement && ![...to.options].some((option) => option.value === from.value)) continue;
    if (from.type === 'checkbox') Object.assign(to, { checked: /** @type {HTMLInputElement} */ (from).checked });
    else if (from.type === 'file') Object.assign(to, { files: /** @type {HTMLInputElement} */ (from).files });
    else to.value = from.value;
  }
}

/**
 * @param {Element} focused
 * @param {HTMLDialogElement} lost
 * @param {HTMLDialogElement} successor
 */
function carryFocus(focused, lost, successor) {
  const from = fieldsOf(lost).find((field) => field === focused);
  if (!from) {
    const [before, after] = [lost, successor].map((dialog) => partsOf(dialog, 'button, a[href]'));
    if (before.length === after.length) after[before.findIndex((control) => control === focused)]?.focus();
    return;
  }
  const to = sameField(from, successor);
  to?.focus();
  if (to && 'selectionStart' in from && 'selectionStart' in to && from.selectionStart !== null) {
    to.setSelectionRange(from.selectionStart, from.selectionEnd, from.selectionDirection ?? undefined);
  }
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
 * @param {SubmitEvent} event
 * @param {string} tooLarge What to say of a file over the limit.
 */
export async function submitForm(event, tooLarge) {
  const form = /** @type {HTMLFormElement} */ (event.target);
  const body = new URLSearchParams();
  for (const [name, value] of new FormData(form, event.submitter)) {
    body.append(name, typeof value === 'string' ? value : await base64(value, tooLarge));
  }
  const reply = await fetch(form.getAttribute('action') ?? '', { method: 'POST', headers: { accept: 'application/json' }, body });
  const text = await reply.text();
  if (!reply.ok) throw text;
  return text;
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

/**
 * Resolves with the authenticator's answer as JSON, or is rejected with `unsupported`, `duplicate` or `unused`.
 * @param {string} options
 * @param {boolean} create
 */
export async function usePasskey(options, create) {
  if (!window.PublicKeyCredential?.parseCreationOptionsFromJSON) throw 'unsupported';
  try {
    const given = JSON.parse(options);
    const credential = create
      ? await navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(given) })
      : await navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(given) });
    return JSON.stringify(credential);
  } catch (error) {
    const known = error instanceof DOMException && error.name === 'InvalidStateError';
    throw known ? 'duplicate' : 'unused';
  }
}
