import type { FastifyInstance } from 'fastify';
import { AvatarSize } from './avatar.js';
import { avatarPath, type Avatars } from './avatars.js';

const HEADERS = {
  'content-type': 'image/webp',
  // A new picture has a new URL. Shared caches are kept out, so that a removed one is gone.
  'cache-control': 'private, max-age=31536000, immutable',
  'cross-origin-resource-policy': 'cross-origin',
  'x-content-type-options': 'nosniff',
};

/** No token is asked for, since an `<img>` can't send one. */
export function serveAvatars(http: FastifyInstance, avatars: Avatars): void {
  for (const size of Object.values(AvatarSize)) {
    http.get<{ Params: { id: string } }>(avatarPath(':id', size), async ({ params }, reply) => {
      const picture = await avatars.read(params.id, size);
      return picture ? reply.headers(HEADERS).send(picture) : reply.code(404).send();
    });
  }
}
