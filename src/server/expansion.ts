import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { ApiError } from '../api/errors.js';

/** Over all definitions, each with its fragments written out. Introspection takes about 500. */
const MOST_SELECTIONS = 1500;

/** Validation compares the fragments of a selection in pairs. */
const MOST_FRAGMENT_USES = 100;

/**
 * Validation also compares, in pairs, the fields that answer under one name. It prints their
 * arguments for each pair, and starts anew in each inline fragment around them.
 */
const MOST_REPEATS = 30;
const REPEAT_WITH_ARGUMENTS = 10;

export const tooComplex = (message: string) => new ApiError('LIMIT_EXCEEDED', message);

export function fragmentsOf({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((node) => [node.name.value, node]));
}

/** One place in the answer, and how often the document has asked for it again. */
class Place {
  repeats = 0;
  readonly inner = new Map<string, Place>();
}

/**
 * Refuses a document that validation itself would labour over: a few hundred characters of
 * fragments can keep it busy for years. Unused fragments count, since they are validated too.
 */
export function boundExpansion(document: DocumentNode): void {
  const fragments = fragmentsOf(document);
  const entered = new Set<string>();
  let selections = 0;
  let fragmentUses = 0;

  function walk(set: SelectionSetNode | undefined, place: Place, inlined: number): void {
    for (const node of set?.selections ?? []) {
      if (++selections > MOST_SELECTIONS) {
        throw tooComplex(`The document expands to more than ${MOST_SELECTIONS} selections.`);
      }
      if (node.kind === Kind.FIELD) {
        walk(node.selectionSet, placeOf(node, place, inlined), inlined);
      } else if (++fragmentUses > MOST_FRAGMENT_USES) {
        throw tooComplex(`The document uses fragments more than ${MOST_FRAGMENT_USES} times.`);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        walk(node.selectionSet, place, inlined + 1);
      } else {
        spread(node.name.value, place, inlined);
      }
    }
  }

  function spread(name: string, place: Place, inlined: number): void {
    if (entered.has(name)) {
      throw new ApiError('GRAPHQL_VALIDATION_FAILED', `Fragment "${name}" spreads itself.`);
    }
    entered.add(name);
    walk(fragments.get(name)?.selectionSet, place, inlined);
    entered.delete(name);
  }

  for (const definition of document.definitions) {
    fragmentUses = 0;
    if ('selectionSet' in definition) walk(definition.selectionSet, new Place(), 0);
  }
}

function placeOf(field: FieldNode, parent: Place, inlined: number): Place {
  const name = (field.alias ?? field.name).value;
  const known = parent.inner.get(name);
  const place = known ?? new Place();
  parent.inner.set(name, place);
  if (known) place.repeats += (field.arguments?.length ? REPEAT_WITH_ARGUMENTS : 1) * (inlined + 1);
  if (place.repeats > MOST_REPEATS) throw tooComplex(`The field "${name}" is repeated too often.`);
  return place;
}
