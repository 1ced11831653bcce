import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { expect, test } from '@jest/globals';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { packagePath } from '../../src/platform/paths.js';
import * as ops from '../generated/operations.js';
import { eventually, Installation, PATIENCE, survivors } from '../running/installation.js';
import { Client } from '../support/client.js';
import { studentForm } from '../support/people.js';
import { Visitor } from './blog.js';

/** The command runs in the checkout, whose .env may name a real database. Empty counts as unset. */
function withoutDotEnv(): Record<string, string> {
  const file = packagePath('.env');
  const names = existsSync(file) ? Object.keys(parseEnv(readFileSync(file, 'utf8'))) : [];
  return Object.fromEntries(names.map((name) => [name, '']));
}

test(
  '`npm run blog` starts both services, joined by webhooks, and leaves nothing running',
  async () => {
    const BLOG_PORT = String(await freePort());
    const blogUrl = `http://127.0.0.1:${BLOG_PORT}`;
    const site = await Installation.create({
      ...withoutDotEnv(),
      BLOG_PORT,
      ARGON2_MEMORY: '1024',
    });
    const launch = () =>
      site
        .spawn('npm', ['--prefix', packagePath(), 'run', 'blog'], {
          PORT: String(site.port),
          DATA_DIR: site.data,
          npm_config_update_notifier: 'false',
        })
        .says(`${blogUrl}/graphql`);
    const first = await launch();
    expect(first.output).toContain(`Matric   ${site.url}/`);

    const api = new Client(`${site.url}/graphql`);
    const form = studentForm();
    await api.call(ops.SignUpStudentDocument, { input: form });
    const mail = await eventually(() => site.mailTo(form.email));
    const token = /token=([\w.-]+)/.exec(mail.text)![1]!;
    await api.call(ops.ActivateAccountDocument, { input: { token } });
    const input = { identifier: form.email, password: form.password };
    const { accessToken } = (await api.call(ops.LoginDocument, { input })).tokens!;
    const blog = new Visitor(blogUrl, accessToken);
    const post = await blog.write();

    let services = site.services();
    expect(survivors(services)).toHaveLength(2);
    await first.ctrlC();
    expect(survivors(services)).toEqual([]);
    for (const url of [site.url, blogUrl]) await expect(fetch(url)).rejects.toThrow();

    const second = await launch();
    expect(await blog.call('post', post)).toEqual(post);
    await api.as(accessToken).call(ops.DeleteMyAccountDocument, { password: form.password });
    await eventually(async () => (await blog.call('post', post)).author === null);

    services = site.services();
    await second.kill('SIGTERM');
    expect(survivors(services)).toEqual([]);

    const alone = site.spawn(process.execPath, [packagePath('examples/blog/dist/main.js')]);
    expect(await alone.status).toBe(1);
    expect(alone.output).toMatch(
      /BLOG_DATABASE_URL must.*MATRIC_URL must.*BLOG_WEBHOOK_SECRET must/s,
    );
  },
  2 * PATIENCE,
);
