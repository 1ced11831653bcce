import { createServer } from 'node:http';
import { betterAuth } from 'better-auth';
import { toNodeHandler } from 'better-auth/node';
import { optionsFor } from './options.js';

const auth = betterAuth(await optionsFor(JSON.parse(process.env.CONFIGURATION)));
// As long as Fastify keeps an idle connection.
createServer({ keepAliveTimeout: 72_000 }, toNodeHandler(auth)).listen(
  Number(process.env.PORT),
  '127.0.0.1',
);
