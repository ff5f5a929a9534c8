// Writes src/openapi.ts from the server's OpenAPI document. With --check, it fails if that file differs.
import { readFile, writeFile } from 'node:fs/promises';

import openapiTS, { astToString } from 'openapi-typescript';

import { startDemo } from './demo-server.js';

const FILE = new URL('../src/openapi.ts', import.meta.url);
const HEADER = '// Generated from /api/openapi.json by `npm run generate`. Do not edit.\n\n';

const server = await startDemo();
const document = await fetch(`${server.url}/api/openapi.json`)
  .then((reply) => reply.json())
  .finally(server.stop);
const types = HEADER + astToString(await openapiTS(document, { emptyObjectsUnknown: true, defaultNonNullable: false }));

if (!process.argv.includes('--check')) {
  await writeFile(FILE, types);
} else if (types !== (await readFile(FILE, 'utf8'))) {
  console.error("src/openapi.ts differs from the server's document. Run: npm run generate --prefix clients/typescript");
  process.exitCode = 1;
}
