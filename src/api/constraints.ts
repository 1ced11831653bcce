import type { ValidationArguments } from 'class-validator';
import type { Details, FieldName, Rules } from '../rules/rules.js';
import type { Verdict } from '../rules/verdict.js';
import { ErrorCode } from '../rules/vocabulary.js';
import { registerDecorator, Validator } from './class-validator.js';
import type { UserError } from './payloads.js';

/** How each input under validation is judged: class-validator hands a constraint no context. */
const judges = new WeakMap<object, (property: string, rule: FieldName) => Verdict>();

/** Holds an input's property to a field of the rule set, with one constraint for each code. */
export function Obeys(rule: FieldName): PropertyDecorator {
  return (prototype, propertyName) => {
    for (const code of Object.values(ErrorCode)) {
      const problem = ({ object, property }: ValidationArguments) => {
        const judge = judges.get(object);
        if (!judge) throw new Error('Inputs are validated through problemsOf()');
        return judge(property, rule).problems.find((found) => found.code === code);
      };
      registerDecorator({
        name: code,
        target: prototype.constructor,
        propertyName: String(propertyName),
        validator: {
          validate: (_value, args: ValidationArguments) => !problem(args),
          defaultMessage: (args: ValidationArguments) => problem(args)?.message ?? '',
        },
      });
    }
  };
}

/**
 * Every broken constraint of an input. `known` adds what the input doesn't say, such as the
 * names of the account whose password it sets. Services call this themselves, and not
 * TypeGraphQL before them, so that one answer can also hold what only the database knows.
 */
export function problemsOf(input: object, rules: Rules, known: Details = {}): UserError[] {
  const verdicts: Record<string, Verdict> = {};
  judges.set(input, (property, rule) => {
    const value: unknown = Reflect.get(input, property);
    return (verdicts[property] ??= rules.check(rule, { ...known, ...input, [rule]: value }));
  });
  return new Validator().validateSync(input).flatMap(({ property, constraints = {} }) =>
    Object.entries(constraints).map(([code, message]) => ({
      field: property,
      code: code as ErrorCode,
      message,
    })),
  );
}
