import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Caller } from '../api/caller.js';
import type { Network } from '../platform/settings/parsers.js';

const LONGEST_USER_AGENT = 400;

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** Some proxies append the client's port, which would make each connection a new address. */
function parseAddress(text: string): Address | undefined {
  const [, bracketed, withPort] = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(text) ?? [];
  const bare = (bracketed ?? withPort ?? text).replace(/%.*/, '');
  return ipaddr.isValid(bare) ? ipaddr.process(bare) : undefined;
}

/** Walks X-Forwarded-For from the right for as long as the hop that wrote it is trusted. */
export function clientAddress(peer: string, forwardedFor: string, proxies: Network[]): string {
  if (proxies.length === 0 && isIPv4(peer)) return peer;
  const isTrusted = (hop: Address) =>
    proxies.some(([base, bits]) => base.kind() === hop.kind() && hop.match(base, bits));
  let address = parseAddress(peer);
  const hops = forwardedFor.split(',');
  while (address && isTrusted(address)) {
    const previous = parseAddress(hops.pop()?.trim() ?? '');
    if (!previous) break;
    address = previous;
  }
  return address?.toString() ?? 'unknown';
}

export function callerOf({ socket, headers }: IncomingMessage, proxies: Network[] = []): Caller {
  const forwardedFor = String(headers['x-forwarded-for'] ?? '');
  return {
    address: clientAddress(socket.remoteAddress ?? '', forwardedFor, proxies),
    userAgent: headers['user-agent']?.slice(0, LONGEST_USER_AGENT) ?? null,
  };
}
