import { escapeHtml } from '../platform/html.js';
import { type Palette, paletteOf } from '../platform/palette.js';
import type { Settings } from '../platform/settings/settings.js';
import { hashSource, strictPolicy } from './content-policy.js';
import type { Logo } from './logo.js';
import type { PageFiles } from './web-build.js';

export const ASSETS_PATH = '/assets';

const themeOf = ({ brand, onBrand, accentOnLight, accentOnDark }: Palette) =>
  `:root{--brand:${brand};--on-brand:${onBrand};--accent-on-light:${accentOnLight};--accent-on-dark:${accentOnDark}}`;

/** A mortarboard on the brand colour. */
function iconOf({ brand, onBrand }: Palette): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="${brand}"/><path d="M16 7 3 13l13 6 13-6zM9 18v4c3 4 11 4 14 0v-4l-7 3z" fill="${onBrand}"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** The document that a page's script fills, and the Content-Security-Policy that fits it. */
export function pageShell(settings: Settings, sharedStyles: string, files: PageFiles, logo?: Logo) {
  const { script, imports, styles } = files;
  const stylesheets = styles ? [sharedStyles, styles] : [sharedStyles];
  const palette = paletteOf(settings.BRAND_COLOR);
  const theme = themeOf(palette);
  const institution = escapeHtml(settings.INSTITUTION);
  const hasMailbox = !settings.production && !settings.SMTP_URL;
  const hasSignUp = [settings.STUDENT_SIGN_UP, settings.LECTURER_SIGN_UP].some(
    (policy) => policy !== 'invitation',
  );
  const origins = escapeHtml((settings.CORS_ORIGINS ?? []).join(' '));
  // The name stands beside it, so it needs no words of its own.
  const crest = logo
    ? `<img src="${ASSETS_PATH}/${logo.name}" alt="" width="${logo.width}" height="${logo.height}">`
    : '';

  const policy = strictPolicy(
    "script-src 'self'",
    `style-src 'self' ${hashSource(theme)}`,
    "connect-src 'self'",
    "img-src 'self' data:",
    "require-trusted-types-for 'script'",
  );
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="${palette.brand}">
<meta name="robots" content="noindex">
<title>${institution}</title>
<link rel="icon" href="${iconOf(palette)}">
<style>${theme}</style>
${stylesheets.map((name) => `<link rel="stylesheet" href="${ASSETS_PATH}/${name}">`).join('\n')}
<script type="module" src="${ASSETS_PATH}/${script}"></script>
${imports.map((name) => `<link rel="modulepreload" href="${ASSETS_PATH}/${name}">`).join('\n')}
</head>
<body data-institution="${institution}" data-sandbox="${settings.SANDBOX}" data-mailbox="${hasMailbox}" data-sign-up="${hasSignUp}" data-factor-required="${settings.REQUIRE_SECOND_FACTOR}" data-origins="${origins}">
<header><a href="/">${crest}${institution}</a><nav id="site-nav" aria-label="Site"></nav></header>
<main><noscript><p class="waiting">This page needs JavaScript. Turn it on, or open the link in another browser.</p></noscript></main>
</body>
</html>`;
  return { html, policy };
}
