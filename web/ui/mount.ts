import { type ComponentChild, render } from 'preact';

const {
  institution = '',
  sandbox,
  mailbox,
  signUp,
  factorRequired,
  origins = '',
} = document.body.dataset;

/** What the server's settings say, as src/server/page-shell.ts writes them into each page. */
export const site = {
  institution,
  hasSandbox: sandbox === 'true',
  hasMailbox: mailbox === 'true',
  hasSignUp: signUp === 'true',
  requiresSecondFactor: factorRequired === 'true',
  /** CORS_ORIGINS. */
  allowedOrigins: origins.split(' ').filter(Boolean),
};

export function mount(page: ComponentChild): void {
  const main = document.querySelector('main');
  if (!main) throw new Error('The page has no <main>');
  main.replaceChildren();
  render(page, main);
}
