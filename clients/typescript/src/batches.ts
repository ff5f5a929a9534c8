import { writeJson } from './json.js';
import { withApiNames } from './names.js';
import type { Check } from './types.js';

const LARGEST_BATCH = 1_000;
// The server takes 1 MiB.
const MOST_BYTES = 1_000_000;

/** The checks in order, in as few batches as the server takes. */
export function* batchesOf(checks: readonly Check[]): Generator<Check[], void> {
  const encoder = new TextEncoder();
  let batch: Check[] = [];
  let batchBytes = 0;
  for (const check of checks) {
    const checkBytes = encoder.encode(`${writeJson(withApiNames(check))},`).length;
    if (batch.length > 0 && (batch.length === LARGEST_BATCH || batchBytes + checkBytes > MOST_BYTES)) {
      yield batch;
      batch = [];
      batchBytes = 0;
    }
    batch.push(check);
    batchBytes += checkBytes;
  }
  if (batch.length > 0) yield batch;
}
