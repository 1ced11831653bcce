import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import type { GraphQLFormattedError } from 'graphql';

export type Document<Result, Variables> = DocumentTypeDecoration<Result, Variables> | string;

/** The value of an operation's one root field. */
export type RootOf<Result> = Result[keyof Result];

export interface Answer<Result> {
  status: number;
  headers: Headers;
  body: string;
  data?: Result | null;
  errors?: GraphQLFormattedError[];
  /** `extensions.code` of the first error. */
  code?: string;
}

/** Calls the API over HTTP, as any client would. */
export class Client {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  with(headers: Record<string, string>): Client {
    return new Client(this.url, { ...this.headers, ...headers });
  }

  as(accessToken: string): Client {
    return this.with({ authorization: `Bearer ${accessToken}` });
  }

  /** The whole answer, whatever it is. */
  async send<Result, Variables>(
    document: Document<Result, Variables>,
    variables?: Variables,
  ): Promise<Answer<Result>> {
    const response = await fetch(this.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers },
      body: JSON.stringify({ query: String(document), variables }),
    });
    const body = await response.text();
    const { data, errors } = JSON.parse(body);
    const { status, headers } = response;
    return { status, headers, body, data, errors, code: errors?.[0]?.extensions?.code };
  }

  /** The root field's value. Any GraphQL error fails the test. */
  async call<Result, Variables>(
    document: Document<Result, Variables>,
    variables?: Variables,
  ): Promise<RootOf<Result>> {
    const { data, errors } = await this.send(document, variables);
    if (errors || !data) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return Object.values(data)[0] as RootOf<Result>;
  }
}

/** A payload's errors as "field:CODE", for short assertions. */
export const problems = ({ errors }: { errors: { field?: string | null; code: string }[] }) =>
  errors.map(({ field, code }) => (field ? `${field}:${code}` : code));
