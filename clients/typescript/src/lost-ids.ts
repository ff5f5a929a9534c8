/**
 * Without its user, a question is about the token's own, who may be an admin. Without its owner, it is about one's own
 * thing. So an id that turns out undefined must not count as left out.
 */
export function refuseLostIds(question: object): void {
  for (const [name, value] of Object.entries(question)) {
    if (/^(user|owner)(Id|_id)$/.test(name) && typeof value !== 'string') {
      throw new TypeError(`${name} must be a string, or be left out`);
    }
  }
}
