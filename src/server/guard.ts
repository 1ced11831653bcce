import {
  getNullableType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type GraphQLSchema,
  GraphQLBoolean,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import { forbidden, Refusal, unauthenticated } from '../api/errors.js';
import type { Access } from '../api/operations.js';
import type { Payload } from '../api/payloads.js';
import type { Viewer } from '../sessions/authenticator.js';
import type { RequestContext } from './context.js';

type Resolve = GraphQLFieldResolver<unknown, RequestContext, unknown, Promise<unknown>>;
type Operation = GraphQLField<unknown, RequestContext, unknown>;

/** Gives every root field what all share: its access check, and Refusals turned into payloads. */
export function guardOperations(schema: GraphQLSchema): GraphQLSchema {
  for (const field of Object.values<Operation>(schema.getQueryType()?.getFields() ?? {})) {
    const resolve = guarded(field);
    field.resolve = (source, args, context: RequestContext, info) =>
      context.inTurn(() => resolve(source, args, context, info));
  }
  for (const field of Object.values<Operation>(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = guarded(field);
    field.resolve = (source, args, context: RequestContext, info) => {
      // The mutation before it, in the same request, may have ended the session.
      context.forgetViewer();
      return resolve(source, args, context, info);
    };
  }
  for (const field of Object.values<Operation>(schema.getSubscriptionType()?.getFields() ?? {})) {
    field.subscribe = guarded(field);
    field.resolve = (event) => event;
  }
  return schema;
}

function guarded(field: Operation): Resolve {
  const { name, type, extensions, resolve } = field;
  const access = extensions.access as Access | undefined;
  if (!access?.[0] || !resolve) throw new Error(`${name} must say who may call it, with @Allow`);
  if (access[0].includes('.')) field.description += ` Needs \`${access.join('` or `')}\`.`;
  const refused = emptyPayload(type);
  return async (source, args, context, info) => {
    const startedAt = performance.now();
    try {
      if (access[0] !== 'anyone') requireAccess(await context.viewer(), access);
      const result = await resolve(source, args, context, info);
      const problem = refused && (result as Payload).errors[0];
      context.record(name, problem?.code ?? 'OK', startedAt);
      return result;
    } catch (error) {
      if (error instanceof Refusal && refused) {
        context.record(name, error.errors[0]?.code ?? 'REFUSED', startedAt);
        return { ...refused, errors: error.errors };
      }
      const masked = context.mask(error);
      context.record(name, String(masked.extensions.code), startedAt);
      throw masked;
    }
  };
}

function requireAccess(viewer: Viewer | null, access: Access): void {
  if (!viewer) throw unauthenticated();
  if (access[0] === 'enrolling') return;
  if (viewer.mustEnrol) throw forbidden('Every account needs a second factor. Add one to yours.');
  if (access[0] === 'signed-in') return;
  if (viewer.needsSecondFactor)
    throw forbidden('Staff need a second factor. Add one to your account.');
  if (!access.some((permission) => viewer.user.holds(permission))) {
    throw forbidden(`This needs the permission ${access.join(' or ')}.`);
  }
}

/** A payload in which nothing happened: its flags false, its lists empty, the rest null. */
function emptyPayload(type: GraphQLOutputType): object | undefined {
  const payload = getNullableType(type);
  if (!isObjectType(payload) || !('errors' in payload.getFields())) return undefined;
  const emptyValue = (field: GraphQLOutputType) => {
    if (!isNonNullType(field)) return null;
    if (isListType(field.ofType)) return [];
    return field.ofType === GraphQLBoolean ? false : null;
  };
  const fields = Object.values(payload.getFields());
  return Object.fromEntries(fields.map((field) => [field.name, emptyValue(field.type)]));
}
