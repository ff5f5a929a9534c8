import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';

export const LONGEST_LINE = 100;
export const LONGEST_TEXT = 10_000;

/** Reads a posted form. Each field is there and in bounds, or the request is a 400. */
export async function formOf(c: Context) {
  const body = await c.req.parseBody();
  const refuse = (message: string): never => {
    throw new HTTPException(400, { message });
  };
  return {
    text(name: string, longest = LONGEST_LINE): string {
      const value = body[name];
      // A browser counts a line break as one character, and sends two.
      const text = typeof value === 'string' ? value.trim().replaceAll('\r\n', '\n') : '';
      return text && text.length <= longest ? text : refuse(`The ${name} takes 1 to ${longest} characters.`);
    },
    choice<T extends string>(name: string, labels: Record<T, string>): T {
      return (Object.keys(labels) as T[]).find((value) => value === body[name]) ?? refuse(`Choose a ${name} from the list.`);
    },
  };
}
