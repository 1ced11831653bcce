import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import {
  DeleteMyAccountDocument,
  ConfirmEmailChangeDocument,
  ExportMyDataDocument,
  MeDocument,
  RemoveAvatarDocument,
  SessionEndedDocument,
  SetAvatarDocument,
  SetBiographyDocument,
} from '../generated/operations.js';
import { problems } from '../support/client.js';
import { useMatric } from '../support/matric.js';
import { PASSWORD } from '../support/people.js';
import { superuser } from '../support/staff.js';
import { auditedActions, emailChangeMail, type Owner, owner } from './owner.js';

const matric = useMatric({
  ARGON2_MEMORY: '1024',
  LIMIT_OWN_ACCOUNT: '12/1h',
});

const canvas = (width = 300, height = 300, background = 'red') =>
  sharp({ create: { width, height, channels: 3, background } });
const upload = ({ api }: Owner, file: Buffer) =>
  api.call(SetAvatarDocument, { image: file.toString('base64') });
const download = async (url: string) => Buffer.from(await (await fetch(url)).arrayBuffer());

test('a biography is kept as text, bounded, left alone by null and cleared by an empty string', async () => {
  const { api } = await owner(matric);
  const set = (biography: string | null) => api.call(SetBiographyDocument, { biography });

  expect((await set(' <b>Hi</b>\r\nthere ')).user?.biography).toBe('<b>Hi</b>\nthere');
  expect(problems(await set('x'.repeat(1001)))).toEqual(['biography:TOO_LONG']);
  for (const text of ['a\0', 'a\ud800'])
    expect(problems(await set(text))).toEqual(['biography:INVALID_FORMAT']);
  expect((await set(null)).user?.biography).toBe('<b>Hi</b>\nthere');
  expect((await set('')).user?.biography).toBeNull();
});

describe('an avatar', () => {
  test('is made from each format and colour space, in two sizes', async () => {
    const person = await owner(matric);
    const pictures = [
      canvas().jpeg(),
      canvas().toColourspace('cmyk').jpeg(),
      canvas(1, 1).toColourspace('b-w').png(),
      canvas().ensureAlpha(0.5).toColourspace('rgb16').png(),
      canvas(900, 40).webp(),
    ];
    for (const picture of pictures) {
      const { user } = await upload(person, await picture.toBuffer());
      for (const [url, side] of [
        [user!.small!, 80],
        [user!.avatarUrl!, 256],
      ] as const)
        expect(await sharp(await download(url)).metadata()).toMatchObject({
          format: 'webp',
          width: side,
          height: side,
        });
    }
  });

  test('is turned upright and loses its metadata', async () => {
    const leftHalf = { input: await canvas(150, 300, 'blue').png().toBuffer(), left: 0, top: 0 };
    const flat = await canvas().composite([leftHalf]).png().toBuffer();
    const photo = await sharp(flat)
      .withExif({ IFD0: { Artist: 'Chiamaka' } })
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    expect(photo.includes('Chiamaka')).toBe(true);

    const { user } = await upload(await owner(matric), photo);
    const served = await download(user!.avatarUrl!);
    expect((await sharp(served).metadata()).exif).toBeUndefined();
    const topRight = { left: 240, top: 10, width: 1, height: 1 };
    const [, , blue] = await sharp(served).extract(topRight).raw().toBuffer();
    expect(blue).toBeGreaterThan(200);
  });

  test('is served by every instance, until it is replaced or removed', async () => {
    const person = await owner(matric);
    const file = await canvas().png().toBuffer();
    const first = (await upload(person, file)).user!.avatarUrl!;
    const { headers } = await fetch((await matric.sibling()).url + new URL(first).pathname);
    expect(headers.get('content-type')).toBe('image/webp');
    expect(headers.get('cache-control')).toContain('immutable');

    const image = `data:image/png;base64,${file.toString('base64')}`;
    const second = (await person.api.call(SetAvatarDocument, { image })).user!.avatarUrl!;
    expect((await person.api.call(RemoveAvatarDocument)).user?.avatarUrl).toBeNull();
    for (const url of [first, second, `${matric.url}/avatars/nobody/80.webp`])
      expect((await fetch(url)).status).toBe(404);
    expect(await auditedActions(matric, person.id)).toEqual(
      expect.arrayContaining(['avatar.changed', 'avatar.removed']),
    );
  });

  test('is refused when it is anything else, and then past the rate limit', async () => {
    const person = await owner(matric);
    const [jpeg, png, webp] = await Promise.all(
      (['jpeg', 'png', 'webp'] as const).map((format) =>
        canvas(900, 900).toFormat(format).toBuffer(),
      ),
    );
    const cases: [Buffer, string][] = [
      [
        Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
        'INVALID_FORMAT',
      ],
      [await canvas().gif().toBuffer(), 'INVALID_FORMAT'],
      ...[jpeg!, png!, webp!].map((file): [Buffer, string] => [
        file.subarray(0, file.length / 2),
        'INVALID_FORMAT',
      ]),
      [await canvas(5001, 5001).png().toBuffer(), 'TOO_LARGE'],
      [Buffer.concat([jpeg!], 5 * 2 ** 20 + 1), 'TOO_LARGE'],
      [Buffer.alloc(0), 'REQUIRED'],
    ];
    for (const [file, code] of cases)
      expect(problems(await upload(person, file))).toEqual([`image:${code}`]);
    for (const image of ['\0', '\ud800', 'not a picture!'])
      expect(problems(await person.api.call(SetAvatarDocument, { image }))).toEqual([
        'image:INVALID_FORMAT',
      ]);

    expect(problems(await upload(person, Buffer.concat([jpeg!], 5 * 2 ** 20)))).toEqual([]);
    expect((await person.api.send(SetAvatarDocument, { image: '' })).code).toBe('RATE_LIMITED');
  });
});

test('an export holds what is known of the caller, and no secret or other person', async () => {
  const [person, other] = [await owner(matric), await owner(matric)];
  await upload(person, await canvas().png().toBuffer());
  await matric.sql(
    `INSERT INTO audit_events (action, actor_id, subject_id, ip_address, details, created_at)
     VALUES ('account.updated', $1, $2, '192.0.2.7', '{}', now())`,
    [other.id, person.id],
  );

  const json = (await person.api.call(ExportMyDataDocument)).json!;
  expect(JSON.parse(json)).toMatchObject({
    profile: { id: person.id, email: person.email, level: '200L' },
    roles: [],
    sessions: [{ ipAddress: '127.0.0.1' }],
    auditEvents: expect.arrayContaining([
      expect.objectContaining({ action: 'account.updated', byStaff: true }),
    ]),
    avatar: expect.stringMatching(/^data:image\/webp;base64,/),
  });
  for (const secret of ['argon2', person.refreshToken, other.id, '192.0.2.7'])
    expect(json).not.toContain(secret);
  expect(await auditedActions(matric, person.id)).toContain('account.exported');
});

describe('deleting your own account', () => {
  test('needs the password, and leaves no session, avatar or mail at any of its addresses', async () => {
    const person = await owner(matric);
    const { user } = await upload(person, await canvas().png().toBuffer());
    const { token, to: second } = await emailChangeMail(matric, person);
    await matric.api.call(ConfirmEmailChangeDocument, { token });
    const { to: pending } = await emailChangeMail(matric, person);
    const socket = matric.socket(person.accessToken);
    const ended = socket.run(SessionEndedDocument);
    await socket.run(MeDocument).next();
    const remove = (password: string) => person.api.call(DeleteMyAccountDocument, { password });

    expect(problems(await remove('wrong'))).toEqual(['password:INVALID_CREDENTIALS']);
    expect((await remove(PASSWORD)).ok).toBe(true);

    await ended.next();
    expect((await person.api.send(MeDocument)).code).toBe('UNAUTHENTICATED');
    expect((await fetch(user!.avatarUrl!)).status).toBe(404);
    const addresses = [person.email, second, pending];
    expect(
      await matric.sql('SELECT kind FROM outbox WHERE recipient = ANY($1)', [addresses]),
    ).toEqual([]);
    expect(await auditedActions(matric, person.id)).toContain('account.deleted');
  });

  test('is refused to the last superuser', async () => {
    const [first, last] = [await superuser(matric), await superuser(matric)];
    const input = { password: PASSWORD };
    expect(problems(await first.api.call(DeleteMyAccountDocument, input))).toEqual([]);
    expect(problems(await last.api.call(DeleteMyAccountDocument, input))).toEqual([
      'LAST_SUPERUSER',
    ]);
  });
});
