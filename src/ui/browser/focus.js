// Keeps the focus, an open dialog and its input when a live update draws them anew. mod.rs declares each export.

/** @type {Element | undefined} */
let lastFocused;
/** The same, but never in a dialog or a menu. @type {HTMLElement | undefined} */
let lastFocusedOnPage;
let lastFocusedAt = '';

export function trackFocus() {
  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    lastFocused = target;
    lastFocusedAt = location.href;
    if (!target.closest('dialog, .menu')) lastFocusedOnPage = target;
  });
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
