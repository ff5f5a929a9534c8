import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { EncryptJWT, errors, jwtDecrypt } from 'jose';

import { settings } from './settings.js';

const isSecure = settings.origin.startsWith('https:');
const attributes = { httpOnly: true, sameSite: 'Lax', path: '/', secure: isSecure } as const;

/** A cookie that the browser can neither read nor change. */
export function sealedCookie<T>(purpose: string, seconds: number) {
  const name = isSecure ? `__Host-${purpose}` : purpose;
  return {
    async read(c: Context): Promise<T | undefined> {
      try {
        const { payload } = await jwtDecrypt<{ value: T }>(getCookie(c, name) ?? '', settings.sessionKey, { audience: purpose });
        return payload.value;
      } catch (error) {
        if (error instanceof errors.JOSEError) return undefined;
        throw error;
      }
    },
    async write(c: Context, value: T): Promise<void> {
      const sealed = await new EncryptJWT({ value })
        .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
        .setAudience(purpose)
        .setExpirationTime(`${seconds}s`)
        .encrypt(settings.sessionKey);
      setCookie(c, name, sealed, { ...attributes, maxAge: seconds });
    },
    clear: (c: Context) => deleteCookie(c, name, attributes),
  };
}
