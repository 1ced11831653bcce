export interface Settings {
  databaseUrl: string;
  /** Matric's PUBLIC_URL, which is the issuer of its tokens. */
  matricUrl: string;
  audience: string;
  webhookSecret: string;
  host: string;
  port: number;
}

/** Names every problem at once, and never repeats a value: it may hold a password. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const problems: string[] = [];
  const read = (name: string, shape: RegExp, wanted: string, fallback = '') => {
    const value = environment[name]?.trim() || fallback;
    if (!shape.test(value)) problems.push(`${name} must be ${wanted}.`);
    return value;
  };
  const settings = {
    databaseUrl: read('BLOG_DATABASE_URL', /^postgres(ql)?:\/\//, 'a postgres:// URL'),
    matricUrl: read('MATRIC_URL', /^https?:\/\/[^/]+\/?$/, "Matric's origin").replace(/\/$/, ''),
    audience: read('TOKEN_AUDIENCE', /./, 'the same as in Matric', 'matric'),
    webhookSecret: read('BLOG_WEBHOOK_SECRET', /^whsec_./, "one of Matric's WEBHOOK_SECRETS"),
    host: read('BLOG_HOST', /^\S+$/, 'an address', '127.0.0.1'),
    port: Number(read('BLOG_PORT', /^\d{1,5}$/, 'a port number', '4100')),
  };
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return settings;
}
