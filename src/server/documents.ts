import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  parse,
  specifiedRules,
  validate,
  type ValidationRule,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Settings } from '../platform/settings/settings.js';
import { tooComplex } from './expansion.js';
import { enforceLimits } from './limits.js';

/** Bounds the parser's time and recursion. The introspection query has under 200. */
const MOST_TOKENS = 2000;

/** Counted in characters of source. A parsed document takes about a hundred times as much. */
const CACHE_SIZE = 200_000;

const withCode = (code: string, { message, source, positions }: GraphQLError) =>
  new GraphQLError(message, { source, positions, extensions: { code } });

/** graphql-js throws on a subscription whose one field is skipped, which would cost the socket. */
const unconditionalSubscriptions: ValidationRule = (context) => ({
  Directive(node) {
    if (context.getParentType() !== context.getSchema().getSubscriptionType()) return;
    const message = "A subscription's root field can't be skipped or included by a directive.";
    context.reportError(new GraphQLError(message, { nodes: node }));
  },
});

const RULES = [...specifiedRules, unconditionalSubscriptions];

/** Parses, limits and validates each distinct document once, for HTTP and WebSocket alike. */
export class Documents {
  private readonly accepted = new LRUCache<string, DocumentNode>({
    maxSize: CACHE_SIZE,
    sizeCalculation: (_document, source) => source.length,
  });

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly settings: Settings,
  ) {}

  admit(source: string): DocumentNode | GraphQLError[] {
    const known = this.accepted.get(source);
    if (known) return known;
    try {
      const document = parse(source, { maxTokens: MOST_TOKENS });
      enforceLimits(document, this.schema, this.settings);
      const errors = validate(this.schema, document, RULES, { maxErrors: 10 });
      if (errors.length > 0) return errors.map((e) => withCode('GRAPHQL_VALIDATION_FAILED', e));
      this.accepted.set(source, document);
      return document;
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      if (error.message.endsWith(`${MOST_TOKENS} tokens. Parsing aborted.`)) {
        return [tooComplex(`The document has more than ${MOST_TOKENS} tokens.`)];
      }
      return [error.extensions.code ? error : withCode('GRAPHQL_PARSE_FAILED', error)];
    }
  }
}
