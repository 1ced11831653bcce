/** Run by `npm run release:record`, under Jest for the sake of its services. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { Backup } from '../../src/operations/backup.js';
import { packagePath } from '../../src/platform/paths.js';
import { Matric } from '../support/matric.js';
import { TestProvider } from '../support/provider.js';
import { populate } from './populate.js';
import { emptyTablesIn, released, SETTINGS } from './stored.js';
import { currentSurface, manifest } from './surface.js';

const matric = new Matric();
const provider = new TestProvider();
/** It is down, so that webhooks stay owed. */
const application = createServer((_request, response) => response.writeHead(503).end());

afterAll(async () => {
  await matric.stop();
  provider.close();
  application.close().closeAllConnections();
});

test(`${manifest.version} is recorded`, async () => {
  const surface = await currentSurface();
  await once(application.listen(0, '127.0.0.1'), 'listening');
  await matric.start({
    ...SETTINGS,
    ...(await provider.start(`${SETTINGS.PUBLIC_URL}/sso`)),
    WEBHOOK_URLS: `http://127.0.0.1:${(application.address() as AddressInfo).port}/hook`,
    WEBHOOK_SECRETS: `whsec_${randomBytes(32).toString('base64')}`,
  });
  const people = await populate(matric, provider);
  const backup = join(matric.app.settings.DATA_DIR, 'backup');
  await new Backup(matric.app.db, backup).write(matric.clock.now());
  expect(await emptyTablesIn(backup)).toEqual([]);

  const own = (file: string) => released(manifest.version, file);
  mkdirSync(released(manifest.version), { recursive: true });
  writeFileSync(own('database.gz'), readFileSync(backup));
  writeFileSync(own('people.json'), `${JSON.stringify(people, null, 2)}\n`);
  writeFileSync(own('surface.json'), `${JSON.stringify(surface, null, 2)}\n`);
  copyFileSync(packagePath('schema.graphql'), released('schema.graphql'));
}, 600_000);
