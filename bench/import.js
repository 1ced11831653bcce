// Imports rosters beside a running server. Usage: node bench/import.js [ROWS...]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { SMTPServer } from 'smtp-server';
import { simpleParser } from 'mailparser';
import { freePort } from '../dist/src/platform/embedded/daemon.js';

const MAIN = fileURLToPath(new URL('../dist/src/cli/main.js', import.meta.url));
const PATIENCE = 120_000;
const EMAIL = 'probe@futa.edu.ng';
const PASSWORD = 'river kettle 41';

/** Makes the command report what it used, on descriptor 3. */
const METER = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

async function until(look, what) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(10)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

async function openInbox() {
  const inbox = { others: 0, tokens: [] };
  inbox.server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      if (envelope.rcptTo[0].address !== EMAIL) {
        inbox.others++;
        return void stream.on('end', done).resume();
      }
      simpleParser(stream).then((mail) => {
        inbox.tokens.push(/token=([\w-]+)/.exec(mail.text)?.[1]);
        done();
      }, done);
    },
  }).on('error', () => {});
  await new Promise((listening) => inbox.server.listen(0, '127.0.0.1', listening));
  return inbox;
}

function rosterOf(rows) {
  const lines = Array.from({ length: rows }, (_, n) => {
    const number = 1_000_000 + n;
    return `CPE/${number},Adéyẹmí,Chiamaka,cpe${number}@futa.edu.ng,${(n % 4) + 1}00L,Female\n`;
  });
  return `Matric No,Surname,First Name,Email,Level,Gender\n${lines.join('')}`;
}

async function timeImport(file, rows, options) {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', METER, MAIN, 'import', 'roster', file], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    timeout: PATIENCE,
  });
  const [output, usage] = await Promise.all([text(child.stdout), text(child.stdio[3])]);
  if (!output.startsWith(`${rows} created`)) throw new Error(`The import failed: ${output}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(usage);
  return {
    seconds: Math.round((performance.now() - start) / 100) / 10,
    'CPU seconds': Math.round((userCPUTime + systemCPUTime) / 1e5) / 10,
    'peak MB': Math.round(maxRSS / 1024),
  };
}

async function measure(rows) {
  const folder = mkdtempSync(join(tmpdir(), 'matric-bench-'));
  const inbox = await openInbox();
  const port = await freePort();
  const options = {
    cwd: folder,
    env: {
      PATH: process.env.PATH,
      PORT: String(port),
      DATA_DIR: join(folder, 'data'),
      SMTP_URL: `smtp://127.0.0.1:${inbox.server.server.address().port}`,
      RATE_LIMITS: 'off',
      LOG_LEVEL: 'error',
    },
  };
  const post = (query) =>
    fetch(`http://127.0.0.1:${port}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query }),
    }).then((response) => response.json());
  async function mutate(name, input) {
    const answer = await post(`mutation { ${name}(input: { ${input} }) { errors { message } } }`);
    if (answer.data?.[name].errors.length !== 0) throw new Error(JSON.stringify(answer));
  }

  const stdio = ['ignore', 'ignore', 'inherit'];
  const server = spawn(process.execPath, [MAIN, 'start'], { ...options, stdio });
  const stopped = once(server, 'exit');
  try {
    await until(() => post('{ __typename }').catch(() => null), 'the server');
    await mutate('signUpLecturer', `email: "${EMAIL}"`);
    const token = await until(() => inbox.tokens.pop(), 'the activation mail');
    await mutate('activateAccount', `token: "${token}", password: "${PASSWORD}"`);
    const file = join(folder, 'roster.csv');
    writeFileSync(file, rosterOf(rows));

    let importing = true;
    const waits = [];
    async function keepLoggingIn() {
      while (importing) {
        const start = performance.now();
        await mutate('login', `identifier: "${EMAIL}", password: "${PASSWORD}"`);
        waits.push(Math.round(performance.now() - start));
        await sleep(100);
      }
    }
    const [usage] = await Promise.all([
      timeImport(file, rows, options).finally(() => (importing = false)),
      keepLoggingIn(),
    ]);
    waits.sort((a, b) => a - b);

    await until(() => inbox.others > 0, 'the first invitation');
    const asked = performance.now();
    await mutate('requestPasswordReset', `email: "${EMAIL}"`);
    await until(() => inbox.tokens.pop(), 'the reset mail');
    return {
      rows,
      ...usage,
      logins: waits.length,
      'median login ms': waits[waits.length >> 1],
      'slowest login ms': waits.at(-1),
      'reset mail ms': Math.round(performance.now() - asked),
      'invitations still owed': rows - inbox.others,
    };
  } finally {
    server.kill();
    await stopped;
    inbox.server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [5000, 50_000];
const results = [];
for (const rows of sizes) results.push(await measure(rows));
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.table(results);
