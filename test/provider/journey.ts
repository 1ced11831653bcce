import * as ops from '../generated/operations.js';
import type { Matric } from '../support/matric.js';
import type { Profile, TestProvider } from '../support/provider.js';

/** The steps of a login through the provider, as a frontend takes them. */
export function stepsOf(matric: Matric, provider: TestProvider) {
  /** `alter` changes the URL on the way to the provider. */
  async function callback(visitor: Profile | null, alter: Record<string, string> = {}) {
    const { url, flow } = await matric.api.call(ops.StartProviderLoginDocument);
    const target = new URL(url!);
    for (const [name, value] of Object.entries(alter)) target.searchParams.set(name, value);
    return { flow: flow!, query: await provider.visit(target.href, visitor) };
  }
  const finish = (input: ops.FinishProviderLoginInput) =>
    matric.api.call(ops.FinishProviderLoginDocument, { input });
  const arrive = async (visitor: Profile | null) => finish(await callback(visitor));
  const ticketOf = async (visitor: Profile) => (await arrive(visitor)).newcomer!.ticket;
  const signUp = (input: ops.SignUpWithProviderInput) =>
    matric.api.call(ops.SignUpWithProviderDocument, { input });
  return { callback, finish, arrive, ticketOf, signUp };
}
