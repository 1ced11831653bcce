import pLimit from 'p-limit';
import { Refusal, unavailable } from '../api/errors.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { type AvatarSize, PIXELS } from './avatar.js';

const MOST_MEGABYTES = 5;

/** Each upload that waits holds its megabytes in memory. */
const MOST_WAITING = 8;

const MOST_SECONDS = 15;

/**
 * Known by their first bytes, so that no other of sharp's decoders sees an upload. A JPEG shrinks
 * as it is read, which leaves room for a phone's 50 megapixels.
 */
const FORMATS = [
  { name: 'JPEG', start: /^ffd8ff/, megapixels: 52 },
  { name: 'PNG', start: /^89504e470d0a1a0a/, megapixels: 25 },
  { name: 'WebP', start: /^52494646.{8}57454250/, megapixels: 25 },
];

type Format = (typeof FORMATS)[number];
type Renditions = Record<AvatarSize, Buffer>;

const refusal = (code: ErrorCode, message: string) => Refusal.of('image', code, message);

function decode(text: string): Buffer {
  const base64 = text.replace(/^data:[^,]{0,100};base64,/, '');
  if (/[^\w+/=\r\n-]/.test(base64))
    throw refusal(ErrorCode.INVALID_FORMAT, 'Send the picture in base64.');
  const file = Buffer.from(base64, 'base64');
  if (file.length === 0) throw refusal(ErrorCode.REQUIRED, 'Choose a picture.');
  if (file.length > MOST_MEGABYTES * 2 ** 20)
    throw refusal(ErrorCode.TOO_LARGE, `Choose a picture of at most ${MOST_MEGABYTES} MB.`);
  return file;
}

async function render(file: Buffer, { name, megapixels }: Format): Promise<Renditions> {
  const { default: sharp } = await import('sharp');
  // No picture is seen twice.
  sharp.cache(false);
  const damaged = (): never => {
    throw refusal(
      ErrorCode.INVALID_FORMAT,
      `This ${name} picture can't be read. It may be damaged or incomplete.`,
    );
  };

  // Cameras write files that draw harmless warnings. The pixels are bounded below, by the header.
  const picture = sharp(file, { failOn: 'error', limitInputPixels: false });
  const { width, height } = await picture.metadata().catch(damaged);
  if (width * height > megapixels * 1e6)
    throw refusal(
      ErrorCode.TOO_LARGE,
      `A ${name} picture may have at most ${megapixels} megapixels.`,
    );

  // Only bare pixels pass from the upload to what is stored.
  const { data, info } = await picture
    .autoOrient()
    .resize(PIXELS.large, PIXELS.large)
    .timeout({ seconds: MOST_SECONDS })
    .raw()
    .toBuffer({ resolveWithObject: true })
    .catch(damaged);
  const raw = { width: info.width, height: info.height, channels: info.channels };
  const encode = (pixels: number) =>
    sharp(data, { raw }).resize(pixels).webp({ quality: 85 }).toBuffer();
  return { small: await encode(PIXELS.small), large: await encode(PIXELS.large) };
}

/** Turns uploads into avatars, one at a time: password hashes need the same threads. */
export class Pictures {
  private readonly queue = pLimit(1);

  async render(base64: string): Promise<Renditions> {
    if (this.queue.pendingCount >= MOST_WAITING) throw unavailable();
    const file = decode(base64);
    const head = file.toString('hex', 0, 12);
    const format = FORMATS.find(({ start }) => start.test(head));
    if (!format) throw refusal(ErrorCode.INVALID_FORMAT, 'Choose a JPEG, PNG or WebP picture.');
    return this.queue(() => render(file, format));
  }
}
