import { assertInterfaceType, GraphQLScalarType, type GraphQLSchema } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { buildSchemaSync, type NonEmptyArray, type PubSub } from 'type-graphql';
import { Lecturer, Student, typeNameOf } from '../accounts/user.js';
import type { Class } from '../core/feature.js';
import { features } from '../features.js';
import type { RequestContext } from './context.js';
import { guardOperations } from './guard.js';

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

/** TypeGraphQL makes this asynchronous, and so every field of every account after it. */
function resolveUsersAtOnce(built: GraphQLSchema): GraphQLSchema {
  assertInterfaceType(built.getType('User')).resolveType = typeNameOf;
  return built;
}

const built = buildSchemaSync({
  resolvers: features.flatMap(({ resolvers }) => resolvers) as NonEmptyArray<Class>,
  orphanedTypes: [Student, Lecturer],
  scalarsMap: [{ type: Date, scalar: DateTime }],
  container: ({ context }) => (context as RequestContext).resolvers,
  // TypeGraphQL insists on one, though every subscription here is a Stream.
  pubSub: {} as PubSub,
});

/** Holds no state: each request brings its own instance's resolvers. */
export const schema = guardOperations(resolveUsersAtOnce(describeRoots(built)));
