/** WCAG AA asks 4.5 of text. The rest is room for surfaces a shade off white or black. */
const READABLE = 5.2;
const WHITE = '#ffffff';
const BLACK = '#000000';
/** The card of the web app's dark theme. */
const DARK_SURFACE = '#1c1c22';

export interface Palette {
  brand: string;
  /** Text on the brand colour. */
  onBrand: string;
  /** The brand colour, darkened until it reads on white. */
  accentOnLight: string;
  /** The brand colour, lightened until it reads on a dark surface. */
  accentOnDark: string;
}

const channel = (color: string, index: number) =>
  parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16);

function luminance(color: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const value = channel(color, index) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}

function contrast(first: string, second: string): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function mix(from: string, to: string, share: number): string {
  const channels = [0, 1, 2].map((index) =>
    Math.round(channel(from, index) * (1 - share) + channel(to, index) * share),
  );
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function readableOn(surface: string, color: string, towards: string): string {
  for (let percent = 0; percent < 100; percent += 2) {
    const candidate = mix(color, towards, percent / 100);
    if (contrast(candidate, surface) >= READABLE) return candidate;
  }
  return towards;
}

/** Colours for mail and pages that stay readable whichever `#rrggbb` the institution has. */
export const paletteOf = (brand: string): Palette => ({
  brand,
  onBrand: contrast(brand, WHITE) >= 4.5 ? WHITE : BLACK,
  accentOnLight: readableOn(WHITE, brand, BLACK),
  accentOnDark: readableOn(DARK_SURFACE, brand, WHITE),
});
