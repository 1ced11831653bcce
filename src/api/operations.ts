import { Extensions, Subscription } from 'type-graphql';
import type { Permission } from '../rules/permissions.js';

/**
 * Who may call an operation. The schema doesn't build while one declares nothing. `enrolling` is
 * `signed-in`, and also those whom REQUIRE_SECOND_FACTOR keeps from everything else.
 */
export type Access = ['anyone'] | ['enrolling'] | ['signed-in'] | Permission[];

/** Of several permissions, any one will do. */
export const Allow = (...access: Access): MethodDecorator => Extensions({ access });

/**
 * A subscription whose method returns the stream of its results. TypeGraphQL's own `subscribe`
 * option has no resolver instance, so the server moves the method into its place.
 */
export const Stream = (type: () => object, options: { description: string }): MethodDecorator =>
  Subscription(type, { ...options, topics: 'unused' });
