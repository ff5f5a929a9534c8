function required(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name}, or use "npm start", which sets everything.`);
  return value;
}

export const settings = {
  port: Number(required('PORT')),
  origin: new URL(required('PUBLIC_URL')).origin,
  database: required('DATABASE_URL'),
  sessionKey: Buffer.from(required('SESSION_KEY'), 'base64url'),
  rolecallUrl: required('ROLECALL_URL'),
  serviceKey: required('ROLECALL_SERVICE_KEY'),
  clientId: required('ROLECALL_CLIENT_ID'),
  clientSecret: required('ROLECALL_CLIENT_SECRET'),
  webhookSecret: required('ROLECALL_WEBHOOK_SECRET'),
};
