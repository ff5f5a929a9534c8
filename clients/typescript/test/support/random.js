import { createHash } from 'node:crypto';

export const SEED = process.env.ROLECALL_TEST_SEED ?? '1';

/** The same draws for the same seed and name. */
export function seeded(name) {
  let drawn = 0;
  const below = (count) => createHash('sha256').update(`${SEED} ${name} ${drawn++}`).digest().readUInt32BE() % count;
  const pick = (items) => items[below(items.length)];
  const times = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  return { pick, times, oneIn: (count) => below(count) === 0 };
}
