import { GraphQLScalarType, type GraphQLSchema } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { buildSchemaSync, type NonEmptyArray, type PubSub } from 'type-graphql';
import { Lecturer, Student } from '../accounts/user.js';
import { LinksResolver } from '../links/resolver.js';
import { PasswordsResolver } from '../passwords/resolver.js';
import { ProfileResolver } from '../profile/resolver.js';
import { LoginResolver } from '../sessions/login-resolver.js';
import { SessionsResolver } from '../sessions/sessions-resolver.js';
import { SignUpResolver } from '../signup/resolver.js';
import { ValidationResolver } from '../validation/resolver.js';
import type { RequestContext } from './context.js';
import { guardOperations } from './guard.js';

const resolvers: NonEmptyArray<new (...services: never[]) => object> = [
  ProfileResolver,
  ValidationResolver,
  SignUpResolver,
  LinksResolver,
  LoginResolver,
  SessionsResolver,
  PasswordsResolver,
];

const DateTime = new GraphQLScalarType({
  ...GraphQLDateTimeISO.toConfig(),
  name: 'DateTime',
  description: 'An instant in ISO 8601, such as 2030-01-31T09:30:00.000Z.',
});

function describeRoots(built: GraphQLSchema): GraphQLSchema {
  built.getQueryType()!.description = 'Reads, over HTTP or a WebSocket.';
  built.getMutationType()!.description = 'Changes. Each is made as a whole or not at all.';
  built.getSubscriptionType()!.description = 'Streams, over a WebSocket with graphql-ws.';
  return built;
}

/** Holds no state: each request brings its own instance's resolvers. */
export const schema: GraphQLSchema = guardOperations(
  describeRoots(
    buildSchemaSync({
      resolvers,
      orphanedTypes: [Student, Lecturer],
      scalarsMap: [{ type: Date, scalar: DateTime }],
      container: ({ context }) => (context as RequestContext).resolvers,
      // TypeGraphQL insists on one, though every subscription here is a Stream.
      pubSub: {} as PubSub,
    }),
  ),
);
