import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  getNullableType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  visit,
} from 'graphql';
import type { Settings } from '../platform/settings/settings.js';
import { boundExpansion, fragmentsOf, tooComplex } from './expansion.js';

/** A root field may reach the database or hash a password. Any other reads what is at hand. */
const ROOT_FIELD_COST = 20;
const LIST_FACTOR = 5;

/** As written, over all of a document's operations and fragments. */
const MOST_FIELDS = 300;

/** graphql-js prints the whole input anew for each fault that it finds in a variable. */
export const EXECUTION_OPTIONS = { maxCoercionErrors: 5 };

interface Size {
  depth: number;
  aliases: number;
  cost: number;
}

const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

/** Refuses a document that asks too much. It runs before validation. */
export function enforceLimits(
  document: DocumentNode,
  schema: GraphQLSchema,
  limits: Settings,
): void {
  boundExpansion(document);
  const measure = new Measure(document, schema);
  for (const definition of document.definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    const size = measure.selections(
      definition.selectionSet,
      schema.getRootType(definition.operation),
    );
    refuseOver('depth', size.depth, limits.MAX_DEPTH);
    refuseOver('number of aliases', size.aliases, limits.MAX_ALIASES);
    refuseOver('cost', size.cost, limits.MAX_COST);
  }
  let fields = 0;
  visit(document, { Field: () => void fields++ });
  refuseOver('number of fields', fields, MOST_FIELDS);
}

function refuseOver(what: string, amount: number, limit: number): void {
  if (amount > limit)
    throw tooComplex(`The operation's ${what} is ${amount}; the limit is ${limit}.`);
}

type Parent = GraphQLNamedType | null | undefined;

class Measure {
  private readonly fragments: Map<string, FragmentDefinitionNode>;
  private readonly roots: Parent[];

  constructor(
    document: DocumentNode,
    private readonly schema: GraphQLSchema,
  ) {
    this.roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
    this.fragments = fragmentsOf(document);
  }

  selections(set: SelectionSetNode | undefined, parent: Parent): Size {
    return (set?.selections ?? [])
      .map((node) => this.selection(node, parent))
      .reduce(
        (sum, size) => ({
          depth: Math.max(sum.depth, size.depth),
          aliases: sum.aliases + size.aliases,
          cost: sum.cost + size.cost,
        }),
        NOTHING,
      );
  }

  private selection(node: SelectionNode, parent: Parent): Size {
    if (node.kind === Kind.FIELD) return this.field(node, parent);
    if (node.kind === Kind.FRAGMENT_SPREAD) return this.fragment(node.name.value);
    const type = node.typeCondition ? this.schema.getType(node.typeCondition.name.value) : parent;
    return this.selections(node.selectionSet, type);
  }

  private field({ name, alias, selectionSet }: FieldNode, parent: Parent): Size {
    const hasFields = isObjectType(parent) || isInterfaceType(parent);
    const type = hasFields ? parent.getFields()[name.value]?.type : undefined;
    const inner = this.selections(selectionSet, getNamedType(type));
    if (name.value === '__schema' && (alias || inner.aliases > 0)) {
      // Each one could ask for the whole schema again.
      throw tooComplex('Aliases are not allowed on or within __schema.');
    }
    // Introspection is deep by design, and graphql-js has a rule of its own that bounds it.
    const introspects = name.value.startsWith('__') || parent?.name.startsWith('__');
    const factor = isListType(getNullableType(type)) && !introspects ? LIST_FACTOR : 1;
    return {
      depth: introspects ? 1 : inner.depth + 1,
      aliases: inner.aliases + (alias ? 1 : 0),
      cost: inner.cost * factor + (parent && this.roots.includes(parent) ? ROOT_FIELD_COST : 1),
    };
  }

  private fragment(name: string): Size {
    const fragment = this.fragments.get(name);
    if (!fragment) return NOTHING;
    const type = this.schema.getType(fragment.typeCondition.name.value);
    return this.selections(fragment.selectionSet, type);
  }
}

export const bodyTooLarge = ({ MAX_BODY_BYTES, MAX_UPLOAD_BYTES }: Settings) =>
  tooComplex(
    `The body is over ${MAX_BODY_BYTES} bytes. A file, sent as a variable by someone who is logged in, may take ${MAX_UPLOAD_BYTES}.`,
  );
