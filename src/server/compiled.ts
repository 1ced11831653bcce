import {
  type DocumentNode,
  type ExecutionResult,
  getVariableValues,
  type GraphQLSchema,
  type OperationDefinitionNode,
  OperationTypeNode,
  visit,
} from 'graphql';
import type { CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Log } from '../platform/log.js';
import type { RequestContext } from './context.js';

/** Compiling costs about as much as this many runs, so a stream of new queries can't buy more. */
const RUNS_BEFORE_COMPILING = 100;

/** A large query compiles to some 400 KB of code. */
const MOST_COMPILED = 32;

/**
 * The compiler writes JavaScript from a document that anyone may have sent. So it sees only
 * those that hold no text of the sender's own, but for the harmless names of variables.
 */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const refuse = () => void (plain = false);
  visit(document, {
    StringValue: refuse,
    Directive: refuse,
    Field: ({ alias }) => alias && refuse(),
    Name({ value }) {
      if (value in Object.prototype || (value.startsWith('__') && value !== '__typename')) refuse();
    },
  });
  return plain;
}

type Result = ExecutionResult | Promise<ExecutionResult>;

export interface Call {
  document: DocumentNode;
  operation?: OperationDefinitionNode | null;
  variables?: Record<string, unknown> | null;
  context: RequestContext;
}

/** Runs the queries that come again and again as compiled code, with the same resolvers. */
export class CompiledQueries {
  private readonly runs = new WeakMap<OperationDefinitionNode, number>();
  private readonly compiled = new LRUCache<OperationDefinitionNode, CompiledQuery>({
    max: MOST_COMPILED,
    dispose: (_query, operation) => this.runs.delete(operation),
  });

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly log: Log,
  ) {}

  /** Undefined leaves the call to graphql-js, which also says what is wrong with a variable. */
  run({ document, operation, variables, context }: Call): Result | undefined {
    if (operation?.operation !== OperationTypeNode.QUERY) return undefined;
    const compiled = this.compiled.get(operation);
    if (!compiled) return void this.count(document, operation);
    const definitions = operation.variableDefinitions ?? [];
    const checked = getVariableValues(this.schema, definitions, variables ?? {}, { maxErrors: 1 });
    // Compiled code throws when a variable with a default is sent as null.
    if (checked.errors || Object.values(checked.coerced).includes(null)) return undefined;
    const result = compiled.query(undefined, context, variables);
    // With no data, no resolver has run. It refuses a required variable that has a default, say.
    return result instanceof Promise || 'data' in result ? result : undefined;
  }

  private count(document: DocumentNode, operation: OperationDefinitionNode): void {
    const runs = (this.runs.get(operation) ?? 0) + 1;
    this.runs.set(operation, runs);
    if (runs !== RUNS_BEFORE_COMPILING || !isPlain(document)) return;
    this.compile(document, operation).catch((err: unknown) =>
      this.log.warn({ err }, 'A query could not be compiled'),
    );
  }

  private async compile(document: DocumentNode, operation: OperationDefinitionNode) {
    const { compileQuery, isCompiledQuery } = await import('graphql-jit');
    const query = compileQuery(this.schema, document, operation.name?.value);
    if (!isCompiledQuery(query)) throw new Error(query.errors?.[0]?.message);
    this.compiled.set(operation, query);
    this.log.debug('A query was compiled');
  }
}
