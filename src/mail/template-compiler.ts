import Handlebars from 'handlebars';
import type { Palette } from '../platform/palette.js';
import type { Mjml } from './mjml.js';
import { checkOverride, CONTENT_SLOT } from './template-checks.js';
import { brokenTemplate, type TemplateFile, type TemplateFiles } from './template-files.js';

type Fill = (variables: Record<string, unknown>) => string;

export interface CompiledTemplate {
  subject: Fill;
  /** Expects values that are already escaped. */
  html: Fill;
  text: Fill;
}

const LAYOUT = 'layout';
const LINK = /\{\{\s*link\s*\}\}/;

const HTML_ELEMENT =
  /<(mj-(?:text|button|raw|table|title|preview|style))(?:\s[^>]*)?(?<!\/)>.*?<\/\1>/;
const TAG = /<[^>]*>/;
const CONDITION = /(\{\{~?\s*(?:[#/^]|else\b)[^}]*\}\})/;
const MJML_TOKEN = new RegExp(`${HTML_ELEMENT.source}|${TAG.source}|${CONDITION.source}`, 'gs');

/** MJML drops text between its elements, which would show both branches of an `{{#if}}`. */
const keepConditions = (mjml: string) =>
  mjml.replace(MJML_TOKEN, (token, _element, condition?: string) =>
    condition ? `<mj-raw>${condition}</mj-raw>` : token,
  );

/** MJML validates colours, so they go in before it runs. */
const withColors = (mjml: string, { brand, onBrand, accentOnLight }: Palette) =>
  mjml
    .replace(/\{\{\s*brandColor\s*\}\}/g, brand)
    .replace(/\{\{\s*onBrandColor\s*\}\}/g, onBrand)
    .replace(/\{\{\s*accentColor\s*\}\}/g, accentOnLight);

const inLayout = (layout: TemplateFile, content: string) =>
  layout.source.replace(CONTENT_SLOT, () => content.trim());

function compileHandlebars(path: string, source: string): Fill {
  const fill = Handlebars.compile(source, { noEscape: true, knownHelpersOnly: true });
  try {
    // Handlebars compiles at the first use.
    fill({});
  } catch (error) {
    throw brokenTemplate(path, `is not valid Handlebars: ${(error as Error).message}`);
  }
  return fill;
}

async function compileMjml(
  mjml: Mjml,
  path: string,
  source: string,
  palette: Palette,
): Promise<Fill> {
  const result = await mjml(keepConditions(withColors(source, palette)));
  if ('problem' in result) throw brokenTemplate(path, `is not valid MJML: ${result.problem}`);
  const { html } = result;
  if (LINK.test(source) && !LINK.test(html)) {
    throw brokenTemplate(path, 'must hold {{link}} inside an element, such as <mj-button>.');
  }
  return compileHandlebars(path, html);
}

function compileText({ path, source }: TemplateFile, layout: TemplateFile) {
  const [, subject, body] = /^Subject: *(\S.*)\n\s*\n([^]+)$/.exec(source) ?? [];
  if (!subject || !body) {
    throw brokenTemplate(path, 'must start with a line "Subject: …" and an empty line.');
  }
  return {
    subject: compileHandlebars(path, subject),
    text: compileHandlebars(path, inLayout(layout, body)),
  };
}

/** Every mail, by name. Users' values meet only the result, so they are never read as a template. */
export async function compileTemplates(
  { builtIn, overrides }: TemplateFiles,
  palette: Palette,
  mjml: Mjml,
): Promise<Map<string, CompiledTemplate>> {
  const mailOf = (fileName: string) => fileName.replace(/\.\w+$/, '');
  const file = (fileName: string) => {
    const found = overrides.get(fileName) ?? builtIn.get(fileName);
    if (!found) throw brokenTemplate(fileName, 'is missing.');
    return found;
  };

  for (const [fileName, override] of overrides) {
    const originals = [...builtIn].filter(([name]) => mailOf(name) === mailOf(fileName));
    checkOverride(
      override,
      originals.map(([, original]) => original),
    );
  }

  // Alone first, so that a mistake in a layout is not blamed on the first mail that uses it.
  const [htmlLayout, textLayout] = [file(`${LAYOUT}.mjml`), file(`${LAYOUT}.txt`)];
  await compileMjml(mjml, htmlLayout.path, inLayout(htmlLayout, '<mj-text>.</mj-text>'), palette);
  compileHandlebars(textLayout.path, textLayout.source);

  const templates = new Map<string, CompiledTemplate>();
  for (const name of new Set([...builtIn.keys()].map(mailOf))) {
    if (name === LAYOUT) continue;
    const { path, source } = file(`${name}.mjml`);
    const document = /<mjml[\s>]/.test(source) ? source : inLayout(htmlLayout, source);
    templates.set(name, {
      html: await compileMjml(mjml, path, document, palette),
      ...compileText(file(`${name}.txt`), textLayout),
    });
  }
  return templates;
}
