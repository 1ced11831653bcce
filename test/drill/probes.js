import { decodeProtectedHeader } from 'jose';
import { GUESSES } from './site.js';
import { until } from './waiting.js';

/** Guesses at the instances in turn. Returns how many were judged before the first other answer. */
export async function guessesAllowed(person, apis) {
  const input = { ...person.credentials, password: 'not the password' };
  for (let judged = 0; judged <= GUESSES * 3; judged++) {
    const { code } = await person.askAgain(apis[judged % apis.length], 'login', { input });
    if (code !== 'INVALID_CREDENTIALS') return code === 'RATE_LIMITED' ? judged : code;
  }
  return Infinity;
}

/** Resolves once the subscriber has heard that the account is pending. */
export async function watchActivation({ client, receipt }, api) {
  const query = `subscription { result: activationStatus(receipt: ${JSON.stringify(receipt)}) }`;
  const watcher = await client.subscribe(api, query);
  if (!(await watcher.hears('PENDING'))) throw new Error('a subscriber was told no status');
  return watcher;
}

export const watchSession = ({ client, session }, api) =>
  client.subscribe(api, 'subscription { result: sessionEnded }', session.accessToken);

export async function confirmAt(person, api) {
  const input = { token: await person.smtp.token('activate', person.email) };
  const { code } = await person.askAgain(api, 'activate', { input });
  if (code !== 'OK') throw new Error(`${person.email}: activate got ${code}`);
  person.links.set(input.token, { operation: 'activate', input, worked: 1 });
  person.confirmed = true;
}

/** Does each thing at one instance, and looks for its effect at the other. */
export async function actAsOne({ site, apis, report }, person) {
  const [first, second] = apis;
  const activation = await watchActivation(person, first);
  await confirmAt(person, second);
  report.check(
    'A subscription hears of a change at the other instance',
    await activation.hears('ACTIVE'),
  );

  const logInAt = async (api) =>
    (await person.ask(api, 'login', { input: person.credentials })).tokens;
  const meAt = async (api, { accessToken }) =>
    (await person.ask(api, 'me', { bearer: accessToken })).code;

  person.session = await logInAt(first);
  const ending = await watchSession(person, first);
  const before = await meAt(first, person.session);
  await person.ask(second, 'logout', { bearer: person.session.accessToken });
  const after = await meAt(first, person.session);
  report.check(
    'A revocation holds at the other instance',
    before === 'OK' && after === 'UNAUTHENTICATED' && (await ending.hears(true)),
    `${before}, then ${after}`,
  );
  person.endedSessions.push(person.session);
  person.session = undefined;

  const old = await logInAt(first);
  await site.command('keys', 'rotate', '--revoke');
  for (const api of apis) {
    await until(
      'an old key to go',
      async () => (await meAt(api, old)) === 'UNAUTHENTICATED',
      10_000,
    );
  }
  const fresh = [await logInAt(first), await logInAt(second)];
  const keys = [old, ...fresh].map(({ accessToken }) => decodeProtectedHeader(accessToken).kid);
  const crossed = [await meAt(second, fresh[0]), await meAt(first, fresh[1])];
  report.check(
    'A key rotation reaches both instances',
    keys[0] !== keys[1] && keys[1] === keys[2] && crossed.every((code) => code === 'OK'),
  );

  const judged = await guessesAllowed(person, apis);
  report.check(
    'The instances share a limit',
    judged === GUESSES,
    `${judged} guesses of ${GUESSES}`,
  );
}
