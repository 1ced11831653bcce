import { readFile } from 'node:fs/promises';
import { ApolloServer } from '@apollo/server';
import fastifyApollo from '@as-integrations/fastify';
import cors from '@fastify/cors';
import Fastify from 'fastify';
import pg from 'pg';
import { Authors } from './authors.js';
import { Comments } from './comments.js';
import { formatError } from './errors.js';
import { trustMatric } from './matric.js';
import { Posts } from './posts.js';
import { type Context, createResolvers } from './resolvers.js';
import type { Settings } from './settings.js';
import { webhooks } from './webhooks.js';

/** No type in the schema leads back to a list, so a document's length bounds its cost. */
const MAX_TOKENS = 400;

export interface Blog {
  url: string;
  close(): Promise<void>;
}

const read = (file: string) => readFile(new URL(`../${file}`, import.meta.url), 'utf8');

export async function startBlog(settings: Settings): Promise<Blog> {
  const db = new pg.Pool({
    connectionString: settings.databaseUrl,
    connectionTimeoutMillis: 10_000,
  });
  db.on('error', ({ message }) => console.error(`An idle connection was lost: ${message}`));
  // A connection that is lost in use fails its query. Unheard, its event would also end the process.
  db.on('connect', (client) => client.on('error', () => {}));
  const server = Fastify({ logger: { level: 'error' } }).addHook('onClose', () => db.end());

  try {
    await db.query(await read('tables.sql'));
    const authors = new Authors(db);
    const identify = trustMatric(settings);

    const apollo = new ApolloServer<Context>({
      typeDefs: await read('schema.graphql'),
      resolvers: createResolvers(authors, new Posts(db), new Comments(db)),
      parseOptions: { maxTokens: MAX_TOKENS },
      formatError,
      includeStacktraceInErrorResponses: false,
      stopOnTerminationSignals: false,
    });
    await apollo.start();
    server.addHook('onClose', () => apollo.stop());

    // Any origin may call: the blog takes no cookie, so a page has only the token it holds.
    await server.register(cors);
    await server.register(webhooks(settings.webhookSecret, authors));
    await server.register(fastifyApollo(apollo), {
      context: async ({ headers: { authorization } }) => ({
        caller: authorization ? await identify(authorization) : null,
      }),
    });
    const url = await server.listen({ host: settings.host, port: settings.port });
    return { url, close: () => server.close() };
  } catch (error) {
    await server.close();
    throw error;
  }
}
