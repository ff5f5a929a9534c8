// Asking the browser for a passkey. mod.rs declares the export.
//
// Options and answers are converted by hand. Older browsers lack `parse…FromJSON` and `toJSON`, and a password manager's
// extension answers with a look-alike on which the browser's own methods throw.

/** @param {string} base64url */
function bytes(base64url) {
  return Uint8Array.from(atob(base64url.replace(/-/g, '+').replace(/_/g, '/')), (char) => char.charCodeAt(0)).buffer;
}

/** @param {ArrayBuffer | ArrayBufferView} source */
function base64url(source) {
  const view = ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : new Uint8Array(source);
  const binary = Array.from(view, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
}

/** @param {{ type: string, id: string }[] | undefined} list */
function descriptors(list) {
  return (list ?? []).map(({ type, id }) => ({ type, id: bytes(id) }));
}

/**
 * @param {string} options
 * @param {boolean} create
 */
function ask(options, create) {
  const given = JSON.parse(options);
  const publicKey = { ...given, challenge: bytes(given.challenge) };
  if (!create) return navigator.credentials.get({ publicKey: { ...publicKey, allowCredentials: descriptors(given.allowCredentials) } });
  const user = { ...given.user, id: bytes(given.user.id) };
  return navigator.credentials.create({ publicKey: { ...publicKey, user, excludeCredentials: descriptors(given.excludeCredentials) } });
}

/**
 * Only the fields that the server reads.
 * @param {PublicKeyCredential} credential
 * @param {boolean} create
 */
function serialise({ rawId, response }, create) {
  const made = /** @type {AuthenticatorAttestationResponse} */ (response);
  const signed = /** @type {AuthenticatorAssertionResponse} */ (response);
  const proof = create
    ? { attestationObject: base64url(made.attestationObject) }
    : {
        authenticatorData: base64url(signed.authenticatorData),
        signature: base64url(signed.signature),
        userHandle: signed.userHandle ? base64url(signed.userHandle) : null,
      };
  const id = base64url(rawId);
  return JSON.stringify({ id, rawId: id, type: 'public-key', response: { clientDataJSON: base64url(response.clientDataJSON), ...proof } });
}

/**
 * By the error's name, since an extension's errors are no DOMExceptions.
 * @param {string | undefined} name
 * @param {boolean} create
 */
function cause(name, create) {
  if (name === 'NotAllowedError' || name === 'AbortError') return 'unused';
  if (name === 'SecurityError') return 'address';
  if (create && name === 'InvalidStateError') return 'duplicate';
  if (create && (name === 'ConstraintError' || name === 'NotSupportedError')) return 'unsuitable';
  return 'failed';
}

/**
 * Resolves with the authenticator's answer as JSON, or is rejected with `unsupported` or a `cause`.
 * @param {string} options
 * @param {boolean} create
 */
export async function usePasskey(options, create) {
  if (!window.PublicKeyCredential || !navigator.credentials) throw 'unsupported';
  try {
    const credential = /** @type {PublicKeyCredential | null} */ (await ask(options, create));
    if (credential) return serialise(credential, create);
  } catch (error) {
    throw cause(/** @type {Error | undefined} */ (error)?.name, create);
  }
  throw 'unused';
}
