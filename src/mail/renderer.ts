import { escapeHtml } from '../platform/html.js';
import { paletteOf } from '../platform/palette.js';
import type { Settings } from '../platform/settings/settings.js';
import { withMjml } from './mjml.js';
import { type CompiledTemplate, compileTemplates } from './template-compiler.js';
import { readTemplateFiles } from './template-files.js';

export type MailVariables = Record<string, string | boolean | null>;

export interface RenderedMail {
  subject: string;
  html: string;
  text: string;
}

const escapeValues = (variables: MailVariables): MailVariables =>
  Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      name,
      typeof value === 'string' ? escapeHtml(value) : value,
    ]),
  );

export class MailRenderer {
  private templates?: Promise<Map<string, CompiledTemplate>>;

  constructor(private readonly settings: Settings) {}

  /** Compiles every template now. Throws an OperatorError that names a broken or stray override. */
  async prepare(): Promise<void> {
    await this.compiled();
  }

  async render(template: string, variables: MailVariables): Promise<RenderedMail> {
    const compiled = (await this.compiled()).get(template);
    if (!compiled) throw new Error(`There is no mail template named ${template}`);

    const { INSTITUTION: institution, PUBLIC_URL: publicUrl } = this.settings;
    const loginUrl = this.settings.PAGES ? `${publicUrl}/login` : null;
    const values = { ...variables, institution, publicUrl, loginUrl };
    // A line break would end the header.
    const subject = compiled
      .subject(values)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    return {
      subject,
      html: compiled.html(escapeValues({ ...values, subject })),
      text: compiled.text(values),
    };
  }

  private compiled() {
    // A failure is forgotten, so that the retry of a mail finds a mended override.
    return (this.templates ??= this.compile().catch((error: unknown) => {
      this.templates = undefined;
      throw error;
    }));
  }

  private async compile() {
    const files = await readTemplateFiles(this.settings.MAIL_TEMPLATES_DIR);
    return withMjml((mjml) => compileTemplates(files, paletteOf(this.settings.BRAND_COLOR), mjml));
  }
}
