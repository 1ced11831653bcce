import Handlebars from 'handlebars';
import { brokenTemplate, type TemplateFile } from './template-files.js';

/** Where a layout takes the mail's own part. */
export const CONTENT_SLOT = '{{content}}';

const HELPERS = ['if', 'unless'];
const IN_EVERY_MAIL = ['institution', 'publicUrl', 'loginUrl', 'name', 'username', 'email'];
const IN_EVERY_MJML = ['subject', 'brandColor', 'onBrandColor', 'accentColor'];

class NameCollector extends Handlebars.Visitor {
  readonly names = new Set<string>();

  override PathExpression({ original }: hbs.AST.PathExpression) {
    if (!HELPERS.includes(original)) this.names.add(original);
  }

  override PartialStatement() {
    throw new Error('Partials are not supported.');
  }
}

function variablesOf({ path, source }: TemplateFile): Set<string> {
  const collector = new NameCollector();
  try {
    collector.accept(Handlebars.parse(source));
  } catch (error) {
    throw brokenTemplate(path, `is not valid Handlebars: ${(error as Error).message}`);
  }
  return collector.names;
}

/**
 * Handlebars leaves a misspelt variable blank, and people would get a mail that they can't use.
 * The built-in files of a mail say which variables it has.
 */
export function checkOverride(override: TemplateFile, builtIn: TemplateFile[]): void {
  const own = builtIn.flatMap((file) => [...variablesOf(file)]);
  const known = new Set([...IN_EVERY_MAIL, ...own.filter((name) => !IN_EVERY_MJML.includes(name))]);
  if (override.path.endsWith('.mjml')) IN_EVERY_MJML.forEach((name) => known.add(name));

  const used = variablesOf(override);
  const unknown = [...used].find((name) => !known.has(name));
  if (unknown) {
    throw brokenTemplate(override.path, `uses {{${unknown}}}, but has ${[...known].join(', ')}.`);
  }
  if (known.has('link') && !used.has('link')) {
    throw brokenTemplate(override.path, 'must hold {{link}}.');
  }
  if (known.has('content') && !override.source.includes(CONTENT_SLOT)) {
    throw brokenTemplate(override.path, `must hold ${CONTENT_SLOT}.`);
  }
}
