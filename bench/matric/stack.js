/** The libraries that any build of this stack must load, and nothing of Matric's but its thrift. */
import { startFrugally } from '../../dist/src/platform/engine.js';

const started = startFrugally();
for (const name of [
  '@apollo/server',
  'type-graphql',
  'typeorm',
  'pg',
  'ioredis',
  'argon2',
  'jsonwebtoken',
  'graphql-ws',
]) {
  await import(name);
}
started();
process.channel.ref();
