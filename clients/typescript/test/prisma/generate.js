// Generates the Prisma clients that the tests use, and downloads nothing.
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
// Prisma fetches its migration engine unless it is given one. Generating never runs it, so any program will do.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
const generate = (schema) =>
  promisify(execFile)(process.execPath, [cli, 'generate', '--no-hints', '--schema', schema], {
    env,
    cwd: import.meta.dirname,
  });

await Promise.all(['postgres.prisma', 'sqlite.prisma'].map(generate));
