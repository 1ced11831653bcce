import { createHash } from 'node:crypto';
import { OperatorError } from '../platform/errors.js';

/** The room that the header has for it, in CSS pixels. */
const BOX = { width: 240, height: 56 };
/** Enough for the sharpest phones. */
const DENSITY = 3;

export interface Logo {
  name: string;
  /** WebP. */
  image: Buffer;
  width: number;
  height: number;
}

/** Redraws the file, so that a print-size scan costs a phone little and an SVG's scripts are gone. */
export async function readLogo(path: string): Promise<Logo> {
  const { default: sharp } = await import('sharp');
  const { data, info } = await sharp(path)
    .rotate()
    .resize(BOX.width * DENSITY, BOX.height * DENSITY, { fit: 'inside' })
    .webp({ quality: 90 })
    .toBuffer({ resolveWithObject: true })
    .catch(() => {
      throw new OperatorError('LOGO must be an SVG, PNG, JPEG or WebP file that can be read.');
    });
  return {
    name: `logo-${createHash('sha256').update(data).digest('hex').slice(0, 8)}.webp`,
    image: data,
    width: Math.ceil(info.width / DENSITY),
    height: Math.ceil(info.height / DENSITY),
  };
}
