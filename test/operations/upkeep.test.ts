import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { freePort } from '../../src/platform/embedded/daemon.js';
import { parseSettings } from '../../src/platform/settings/settings.js';
import * as ops from '../generated/operations.js';
import { Installation } from '../running/installation.js';
import { Client } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { enrolApp } from '../support/factors.js';
import { useMatric } from '../support/matric.js';
import {
  activeStudent,
  logIn,
  PASSWORD,
  pendingStudent,
  resetMail,
  studentForm,
} from '../support/people.js';
import { Socket } from '../support/socket.js';

describe('a running service', () => {
  const matric = useMatric({ ARGON2_MEMORY: '1024', LOG_REQUESTS: 'on' });

  async function serverProcess(variables: Record<string, string>) {
    const installation = await Installation.create({
      ...matric.environment,
      PORT: '',
      PUBLIC_URL: matric.url,
    });
    const server = await installation.start({ PORT: String(installation.port), ...variables });
    return { server, url: installation.url, api: new Client(`${installation.url}/graphql`) };
  }

  test('logs each request and its errors under one ID, without its URL or arguments', async () => {
    await matric.sql('ALTER TABLE links RENAME TO mislaid');
    const api = new Client(`${matric.api.url}?token=private`, { 'x-request-id': 'from-the-proxy' });
    const answer = await api.send(ops.ActivateAccountDocument, { input: { token: 'private' } });
    await matric.sql('ALTER TABLE mislaid RENAME TO links');

    expect([answer.code, answer.headers.get('x-request-id')]).toEqual([
      'INTERNAL_SERVER_ERROR',
      'from-the-proxy',
    ]);
    await eventually(() =>
      expect(
        matric.logs
          .map((line) => JSON.parse(line))
          .filter((it) => it.requestId === 'from-the-proxy'),
      ).toMatchObject([
        { level: 'error', err: { message: expect.stringContaining('links') } },
        { route: '/graphql', status: 200, fields: ['activateAccount:INTERNAL_SERVER_ERROR'] },
      ]),
    );
    expect(matric.logs.join()).not.toContain('private');
  });

  test('serves metrics on a port of their own, and not to the public', async () => {
    const METRICS_PORT = String(await freePort());
    const { url, api } = await serverProcess({ METRICS_PORT, MAIL_WORKER: 'off' });
    const { email } = await activeStudent(matric);
    for (const password of [PASSWORD, 'wrong guess', 'wrong again']) {
      await api.call(ops.LoginDocument, { input: { identifier: email, password } });
    }
    await matric.sql(`
      INSERT INTO outbox (kind, recipient, variables, priority, status, attempts, due_at, created_at)
      VALUES ('stuck', 'a@b.example', '{}', 1, 'PENDING', 1, now() + interval '1 day', now() - interval '100 s')`);
    const metrics = await (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text();
    await matric.sql(`DELETE FROM outbox WHERE kind = 'stuck'`);

    expect(metrics).toContain('matric_logins_total{field="login",outcome="INVALID_CREDENTIALS"} 2');
    expect(metrics).toContain('matric_operation_seconds_count{field="login",outcome="OK"} 1');
    expect(metrics).toContain('matric_hash_queue 0');
    expect(metrics).toMatch(/matric_outbox_age_seconds\{channel="mail"\} 1\d\d/);
    expect((await fetch(`${url}/metrics`)).status).toBe(404);
  });

  test('answers what is under way, over HTTP and WebSocket, before it stops', async () => {
    const { server, url, api } = await serverProcess({ MAIL_WORKER: 'off' });
    const student = await activeStudent(matric);
    const input = { identifier: student.email, password: PASSWORD };
    const socket = new Socket(api.url);

    const [overHttp, overSocket] = await matric.app.db.transaction(async ({ manager }) => {
      await manager.query('SELECT FROM users WHERE id = $1 FOR UPDATE', [student.id]);
      const logins = [
        api.call(ops.LoginDocument, { input }),
        socket.run(ops.LoginDocument, { input }),
      ] as const;
      const blocked = `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
      await eventually(async () => expect(await matric.sql(blocked)).toHaveLength(2));
      void server.kill('SIGTERM');
      await eventually(async () =>
        expect((await fetch(`${url}/health/ready`).catch(() => null))?.ok).toBeFalsy(),
      );
      return logins;
    });
    expect([(await overHttp).user?.id, (await overSocket.next()).user?.id]).toEqual([
      student.id,
      student.id,
    ]);
    expect([(await socket.closed).code, await server.status]).toEqual([1001, 0]);
  });

  test('reads a setting from the file that NAME_FILE names', () => {
    const SECRET_FILE = join(matric.app.settings.DATA_DIR, 'mounted');
    writeFileSync(SECRET_FILE, `${'s'.repeat(32)}\n`);
    expect(parseSettings({ SECRET_FILE }).SECRET).toBe('s'.repeat(32));
    expect(() => parseSettings({ SECRET_FILE: `${SECRET_FILE}.gone` })).toThrow(
      "SECRET can't be read from SECRET_FILE",
    );
  });

  describe('bounds sockets:', () => {
    async function rawSocket(url: string) {
      const socket = new WebSocket(url, 'graphql-transport-ws');
      await once(socket, 'open');
      socket.send('{"type":"connection_init"}');
      await once(socket, 'message');
      return socket;
    }

    test('one that floods is closed', async () => {
      const socket = await rawSocket(matric.api.url);
      for (let sent = 0; sent < 1001; sent++) socket.send('{"type":"pong"}');
      expect((await once(socket, 'close'))[0]).toBe(1008);
    });

    test('one past MAX_SOCKETS is refused until another leaves', async () => {
      const small = await matric.sibling({ MAX_SOCKETS: '1', MAIL_WORKER: 'off' });
      const first = await rawSocket(small.api.url);
      await expect(rawSocket(small.api.url)).rejects.toThrow('503');
      first.close();
      (await eventually(() => rawSocket(small.api.url))).close();
    });

    test('heavy subscriptions are refused past a budget, which their end gives back', async () => {
      const draft = { kind: 'STUDENT' as const, level: 'x'.repeat(60_000) };
      const sockets = Array.from({ length: 8 }, () => matric.socket());
      const feeds = sockets.flatMap((socket) =>
        Array.from({ length: 90 }, () => socket.run(ops.SignUpFeedbackDocument, { draft })),
      );
      await eventually(() =>
        expect(feeds.every((it) => it.values.length + it.errors.length > 0)).toBe(true),
      );
      expect(new Set(feeds.map(({ errors }) => errors[0]?.extensions?.code))).toEqual(
        new Set([undefined, 'UNAVAILABLE']),
      );

      await Promise.all(sockets.map((socket) => socket.close()));
      await eventually(() => expect(matric.app.events.listenerCount).toBeLessThan(10));
      await matric.socket().run(ops.SignUpFeedbackDocument, { draft }).next();
    });

    test('one that runs nothing is closed, and one that watches is not', async () => {
      const [idle, watching] = [matric.socket(), matric.socket()];
      await idle.run(ops.MeDocument).next();
      const { username } = studentForm();
      const feedback = watching.run(ops.SignUpFeedbackDocument, {
        draft: { kind: 'STUDENT', username },
      });
      await feedback.next();
      matric.clock.advance({ minutes: 6 });
      expect(await idle.closed).toEqual({ code: 1000, reason: 'Idle' });
      await pendingStudent(matric, { username });
      expect((await feedback.next()).fields[0]?.available).toBe(false);
    });
  });
});

describe('over time', () => {
  const matric = useMatric({ ARGON2_MEMORY: '1024', REMEMBER_ME_TTL: '90d' });

  test('what has expired or was abandoned is cleaned up, and nothing else', async () => {
    const [kept, gone] = [await activeStudent(matric), await activeStudent(matric)];
    const { refreshToken } = await logIn(matric, kept, { rememberMe: true });
    await logIn(matric, gone);
    await resetMail(matric, gone.email);
    const [, returning] = [await pendingStudent(matric), await pendingStudent(matric)];
    await matric.api.call(ops.StartPasskeyLoginDocument);
    const counts = async () => {
      await matric.mailSettled();
      await matric.app.chores.run();
      const tables = ['users', 'sessions', 'links', 'challenges', 'outbox'];
      return (
        await matric.sql(
          `SELECT ${tables.map((it) => `(SELECT count(*)::int FROM ${it}) ${it}`).join()}`,
        )
      )[0];
    };
    expect(await counts()).toEqual({ users: 4, sessions: 2, links: 3, challenges: 1, outbox: 5 });

    matric.clock.advance({ days: 32 });
    await resetMail(matric, returning.email);
    expect(await counts()).toEqual({ users: 3, sessions: 1, links: 1, challenges: 0, outbox: 1 });
    expect(
      (await matric.api.call(ops.RefreshSessionDocument, { input: { refreshToken } })).errors,
    ).toEqual([]);
  });

  test('SECRET can be changed, with sessions and authenticator apps intact', async () => {
    const student = await activeStudent(matric);
    const { api, accessToken, refreshToken } = await logIn(matric, student);
    const { nextCode } = await enrolApp(matric, api);
    const [SECRET, OTHER_SECRET] = ['n'.repeat(32), matric.environment.SECRET!];
    await expect(matric.sibling({ SECRET })).rejects.toThrow('SECRET is not the one');

    const installation = await Installation.create({ ...matric.environment, SECRET, OTHER_SECRET });
    expect(await installation.matric(['reseal']).status).toBe(0);
    const after = await matric.sibling({ SECRET });
    await expect(matric.sibling()).rejects.toThrow('SECRET is not the one');

    expect((await after.api.as(accessToken).call(ops.MeDocument))?.id).toBe(student.id);
    expect(
      (await after.api.call(ops.RefreshSessionDocument, { input: { refreshToken } })).errors,
    ).toEqual([]);
    const { challenge } = await after.api.call(ops.FirstStepDocument, {
      input: { identifier: student.email, password: PASSWORD },
    });
    const input = { challenge: challenge!.token, code: nextCode() };
    expect((await after.api.call(ops.CompleteLoginDocument, { input })).user?.id).toBe(student.id);
  });
});
