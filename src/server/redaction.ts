/** The reasons that graphql-js gives for a bad variable which name only the schema's own words. */
const HARMLESS_REASON =
  /; (Field "\w+" of required type "[\w![\]]+" was not provided\.|Field "\w+" is not defined by type "\w+"\.(?: Did you mean [\w", ]+\?)?|Expected non-nullable type "[\w![\]]+" not to be null\.|Expected type "\w+" to be an object\.)$/;

/** Each of these captures the type that a value did not fit. */
const WRONG_TYPE = [
  /(?:^|; )(?:Enum ")?(\w+)"? cannot represent /,
  /(?:^|; )Value ".*" does not exist in "(\w+)" enum/s,
  /(?:^|; )Expected (?:value of )?type "([\w![\]]+)"/,
];

function expectedType(message: string): string | undefined {
  const type = WRONG_TYPE.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  return type && `Expected a value of type "${type}".`;
}

/**
 * graphql-js quotes a bad value in its error, and with it the whole input around it, password
 * and all. This keeps where the fault is and what was expected, and drops what was sent.
 */
export function withoutValues(message: string): string {
  const variable = /^Variable "\$(\w+)" got invalid value /.exec(message)?.[1];
  if (variable) {
    const path = new RegExp(` at "${variable}[\\w.[\\]]+"(?=; )`).exec(message)?.[0] ?? '';
    const reason = HARMLESS_REASON.exec(message)?.[1] ?? expectedType(message) ?? '';
    return `Variable "$${variable}" got an invalid value${path}. ${reason}`.trim();
  }
  if (message.startsWith('Syntax Error:')) {
    return message
      .replace(/(Name|String|Int|Float|sequence:|character:|got:) ".*"/s, '$1')
      .replace(':.', '.');
  }
  return expectedType(message) ?? message;
}
