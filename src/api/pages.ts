import { ArgsType, Field, Int, ObjectType } from 'type-graphql';
import { isStorable } from '../platform/database/failures.js';
import { badRequest } from './errors.js';

const LARGEST_PAGE = 200;

@ArgsType()
export class PageArgs {
  @Field(() => Int, { defaultValue: 50, description: `How many, from 1 to ${LARGEST_PAGE}.` })
  first!: number;

  @Field(() => String, { nullable: true, description: "The previous page's `endCursor`." })
  after?: string | null;
}

@ObjectType({ description: 'Where a page ends.' })
export class PageInfo {
  @Field(() => String, {
    nullable: true,
    description: 'Pass it as `after`. Null on an empty page.',
  })
  endCursor!: string | null;

  @Field(() => Boolean, { description: 'Whether more follow.' })
  hasNextPage!: boolean;
}

@ObjectType()
export abstract class Page {
  @Field(() => PageInfo, { description: 'The way to the next page.' })
  pageInfo!: PageInfo;
}

interface Source<Node> {
  /** Up to `most` nodes, in the order of their keys, that come after this key. */
  fetch(after: string | undefined, most: number): Promise<Node[]>;
  keyOf(node: Node): string;
  isKey?(text: string): boolean;
}

/** A cursor is the last node's key, so a page costs the same however deep it lies. */
export async function paginate<Node>({ first, after }: PageArgs, source: Source<Node>) {
  if (first < 1 || first > LARGEST_PAGE)
    throw badRequest(`first must be from 1 to ${LARGEST_PAGE}.`);
  const key = after ? Buffer.from(after, 'base64url').toString() : undefined;
  if (key !== undefined && !(isStorable(key) && (source.isKey?.(key) ?? true))) {
    throw badRequest('after is not a cursor of this list.');
  }
  const found = await source.fetch(key, first + 1);
  const nodes = found.slice(0, first);
  const last = nodes.at(-1);
  const endCursor = last ? Buffer.from(source.keyOf(last)).toString('base64url') : null;
  return { nodes, pageInfo: { endCursor, hasNextPage: found.length > first } };
}
