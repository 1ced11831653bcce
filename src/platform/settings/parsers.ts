import { domainToASCII } from 'node:url';
import ipaddr from 'ipaddr.js';

/** Turns a setting's text into its value, or throws an Error that completes "NAME …". */
export type Parser<T> = (text: string) => T;

export const text: Parser<string> = (value) => value;

export const matching =
  (pattern: RegExp, expected: string): Parser<string> =>
  (value) => {
    if (!pattern.test(value)) throw new Error(`must be ${expected}`);
    return value;
  };

export const integer =
  (min: number, max = 2 ** 31 - 1): Parser<number> =>
  (value) => {
    if (!/^\d+$/.test(value) || Number(value) < min || Number(value) > max) {
      throw new Error(`must be a whole number from ${min} to ${max}`);
    }
    return Number(value);
  };

export const toggle: Parser<boolean> = (value) => {
  if (/^(true|on|yes|1)$/i.test(value)) return true;
  if (/^(false|off|no|0)$/i.test(value)) return false;
  throw new Error('must be true or false (or on or off)');
};

export const oneOf =
  <const T extends string>(...options: T[]): Parser<T> =>
  (value) => {
    const option = options.find((candidate) => candidate === value.toLowerCase());
    if (!option) throw new Error(`must be one of ${options.join(', ')}`);
    return option;
  };

const SECONDS_PER_UNIT: Record<string, number> = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 };
const LONGEST_DURATION = 3650 * 86_400;

/** A length of time in seconds. A bare number is seconds. */
export const duration: Parser<number> = (value) => {
  const [, amount, unit = ''] = /^(\d+) ?([smhd]?)$/.exec(value) ?? [];
  const seconds = Number(amount) * (SECONDS_PER_UNIT[unit] ?? NaN);
  if (!(seconds >= 1 && seconds <= LONGEST_DURATION)) {
    throw new Error('must be a duration from 1s to 3650d, such as 900 (seconds), 15m, 12h or 14d');
  }
  return seconds;
};

export interface Rate {
  count: number;
  seconds: number;
}

/** Counters in memory expire by timer, and Node's timers reach no further than 24 days. */
const LONGEST_WINDOW = 24 * 86_400;

export const rate: Parser<Rate> = (value) => {
  const [, count, window] = /^([1-9]\d{0,8})\/(.+)$/.exec(value) ?? [];
  if (!count || !window || duration(window) > LONGEST_WINDOW) {
    throw new Error('must be a count per duration of at most 24d, such as 10/15m');
  }
  return { count: Number(count), seconds: duration(window) };
};

export const list =
  <T>(parse: Parser<T>): Parser<T[]> =>
  (value) => {
    const items = value.split(',').map((item) => item.trim());
    const parsed = [...new Set(items.filter(Boolean).map(parse))];
    if (parsed.length === 0) throw new Error('must list at least one value');
    return parsed;
  };

/** A list in which `*` stands for anything, and gives the empty list. */
export const listOrAny =
  <T>(parse: Parser<T>): Parser<T[]> =>
  (value) =>
    value.split(',').some((item) => item.trim() === '*') ? [] : list(parse)(value);

export const url =
  (...schemes: string[]): Parser<string> =>
  (value) => {
    if (!URL.canParse(value) || !schemes.includes(new URL(value).protocol.slice(0, -1))) {
      throw new Error(`must be a URL that starts with ${schemes.join(':// or ')}://`);
    }
    return value;
  };

/** Plain HTTP is safe only when it never leaves the machine. */
export const isSecure = ({ protocol, hostname }: URL) =>
  protocol === 'https:' ||
  (protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname));

export const secureUrl: Parser<string> = (value) => {
  const parsed = new URL(url('https', 'http')(value));
  if (!isSecure(parsed)) throw new Error('must start with https://, unless it is on loopback');
  if (/[?#]/.test(value) || parsed.username || parsed.password) {
    throw new Error('must have no query, fragment or credentials');
  }
  return value;
};

export const issuer: Parser<string> = (value) => {
  const { hostname, pathname } = new URL(secureUrl(value));
  if (pathname.includes('/.well-known/')) throw new Error('must end before /.well-known/');
  // These stand for every tenant there is, and anyone can make a tenant.
  const shared = /^\/(common|organizations|consumers|%7Btenantid%7D)(\/|$)/i.test(pathname);
  if (shared && hostname.startsWith('login.microsoftonline.')) {
    throw new Error('must name your own tenant: https://login.microsoftonline.com/<its ID>/v2.0');
  }
  return value;
};

export const origin: Parser<string> = (value) => {
  const parsed = new URL(url('http', 'https')(value));
  if (parsed.href !== `${parsed.origin}/`) {
    throw new Error('must have no path, as in https://accounts.example.edu');
  }
  return parsed.origin;
};

export const endpoint: Parser<string> = (value) => {
  const { username, password } = new URL(url('http', 'https')(value));
  if (username || password) throw new Error('must hold no user name or password');
  return value;
};

export const webhookSecret: Parser<Buffer> = (value) => {
  const key = Buffer.from(/^whsec_([\w+/-]+=*)$/.exec(value)?.[1] ?? '', 'base64');
  if (key.length < 24 || key.length > 64)
    throw new Error('must be whsec_ and 24 to 64 bytes in base64');
  return key;
};

export const linkTemplate: Parser<string> = (value) => {
  if (!value.includes('{token}') || !(value.startsWith('/') || URL.canParse(value))) {
    throw new Error('must be a URL or a path that holds {token}');
  }
  return value;
};

export const domain: Parser<string> = (value) => {
  const ascii = domainToASCII(value.replace(/^@/, ''));
  if (!/^[a-z0-9-]+(\.[a-z0-9-]+)+$/.test(ascii) || /[/\\?#%]/.test(value)) {
    throw new Error('must list domains such as example.edu, or be *');
  }
  return ascii;
};

export type Network = [ipaddr.IPv4 | ipaddr.IPv6, number];

export const network: Parser<Network> = (value) => {
  if (ipaddr.isValidCIDR(value)) return ipaddr.parseCIDR(value);
  if (!value.match(/[.:]/) || !ipaddr.isValid(value)) {
    throw new Error('must list addresses or ranges, such as 10.0.0.1 or 10.0.0.0/8');
  }
  const address = ipaddr.process(value);
  return [address, address.kind() === 'ipv4' ? 32 : 128];
};
