/**
 * Without its user, a request is about the token's own, who may be an admin. Without its owner, it is about one's own
 * thing. Without its record or its uid, every `is_null` passes. So a value that is lost must not count as left out.
 */
export function refuseLostValues(request: object): void {
  for (const [name, value] of Object.entries(request)) {
    if (/^(user|owner)(Id|_id)$/.test(name) && typeof value !== 'string') {
      throw new TypeError(`${name} must be a string, or be left out`);
    }
    if ((name === 'record' || name === 'uid') && (value === undefined || value === null)) {
      throw new TypeError(`${name} must have a value, or be left out`);
    }
  }
}
