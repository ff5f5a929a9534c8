// Better Auth with one organization of ten members. Writes their tokens to made.json, then listens.
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import { toNodeHandler } from 'better-auth/node';
import { bearer, organization } from 'better-auth/plugins';
import pg from 'pg';

const options = {
  baseURL: `http://127.0.0.1:${process.env.PORT}`,
  secret: randomBytes(32).toString('hex'),
  database: new pg.Pool({ connectionString: process.env.DATABASE_URL }),
  emailAndPassword: { enabled: true },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  plugins: [organization(), bearer()],
};
await (await getMigrations(options)).runMigrations();
const auth = betterAuth(options);

const users = [];
for (let index = 0; index < 10; index++) {
  const body = { email: `user${index}@example.com`, name: `User ${index}`, password: 'a phrase for the benchmark' };
  users.push(await auth.api.signUpEmail({ body }));
}
const { id } = await auth.api.createOrganization({ body: { name: 'Team', slug: 'team', userId: users[0].user.id } });
for (const { user } of users.slice(1)) {
  await auth.api.addMember({ body: { organizationId: id, userId: user.id, role: 'member' } });
}
writeFileSync('made.json', JSON.stringify({ organization: id, tokens: users.map(({ token }) => token) }));
createServer(toNodeHandler(auth)).listen(Number(process.env.PORT), '127.0.0.1');
