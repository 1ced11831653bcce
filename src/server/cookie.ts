import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { forbidden } from '../api/errors.js';
import type { Settings } from '../platform/settings/settings.js';
import type { RefreshCookie } from '../sessions/context.js';
import { hasAllowedOrigin } from './origins.js';

/**
 * SameSite doesn't keep out a sibling subdomain, and a campus has many. So the origin is checked
 * too, and over HTTPS the `__Host-` prefix stops a sibling from planting a cookie of its own.
 */
export class HttpRefreshCookie implements RefreshCookie {
  constructor(
    private readonly request: FastifyRequest,
    private readonly reply: FastifyReply,
    private readonly settings: Settings,
  ) {}

  read(): string | undefined {
    const token = parse(this.request.headers.cookie ?? '')[this.name];
    if (token) this.requireAllowedOrigin();
    return token;
  }

  write(token: string, maxAge?: number): void {
    const { secure, settings } = this;
    const options = {
      httpOnly: true,
      secure,
      sameSite: settings.COOKIE_SAME_SITE,
      path: '/',
      maxAge,
    };
    void this.reply.header('set-cookie', serialize(this.name, token, options));
  }

  clear(): void {
    this.write('', 0);
  }

  requireAllowedOrigin(): void {
    if (hasAllowedOrigin(this.request.headers, this.settings)) return;
    throw forbidden('This origin may not use the cookie. Add it to CORS_ORIGINS.');
  }

  private get secure(): boolean {
    return this.settings.PUBLIC_URL.startsWith('https:');
  }

  private get name(): string {
    return this.secure ? '__Host-matric_refresh' : 'matric_refresh';
  }
}
