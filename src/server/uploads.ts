import { Transform } from 'node:stream';
import type { preParsingAsyncHookHandler } from 'fastify';
import { Kind, type OperationDefinitionNode } from 'graphql';
import { unavailable } from '../api/errors.js';
import type { App } from '../app.js';
import { callerOf } from './caller.js';

/** The mutations that carry a file, in base64. */
const UPLOADS = ['setAvatar', 'importRoster'];

export function isUpload(operation?: OperationDefinitionNode | null): boolean {
  const [only, ...others] = operation?.selectionSet.selections ?? [];
  return only?.kind === Kind.FIELD && UPLOADS.includes(only.name.value) && others.length === 0;
}

/** Each is in memory several times over: as bytes, as text, parsed and decoded. */
const UPLOADS_AT_ONCE = 4;

const tooLarge = () => Object.assign(new Error('The body is too large'), { statusCode: 413 });

/** Past MAX_BODY_BYTES, a body is read only from someone who is logged in and says its length. */
export function limitBody({ settings, authenticator }: App): preParsingAsyncHookHandler {
  let uploads = 0;
  return async ({ headers, raw }, reply, body) => {
    if (Number(headers['content-length']) > settings.MAX_BODY_BYTES) {
      const caller = callerOf(raw, settings.TRUSTED_PROXIES);
      if (!(await authenticator.authenticate(headers.authorization, caller))) throw tooLarge();
      if (uploads >= UPLOADS_AT_ONCE || raw.socket.destroyed) throw unavailable();
      uploads++;
      reply.raw.once('close', () => uploads--);
    }
    if (!headers['transfer-encoding']) return body;
    let left = settings.MAX_BODY_BYTES;
    return body.pipe(
      new Transform({
        transform: (chunk: Buffer, _encoding, done) =>
          (left -= chunk.length) < 0 ? done(tooLarge()) : done(null, chunk),
      }),
    );
  };
}
