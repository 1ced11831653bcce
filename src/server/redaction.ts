/** The reasons that graphql-js gives for a bad variable which quote no value. */
const HARMLESS_REASON =
  /^(?:Field "\w+" of required type "[\w![\]]+" was not provided\.|Field "\w+" is not defined by type "\w+"\.(?: Did you mean [\w", ]+\?)?|Expected non-nullable type "[\w![\]]+" not to be null\.|Expected type "\w+" to be an object\.)$/;

/** Each captures the type that a value did not fit, from where the value can't imitate it. */
const WRONG_TYPE = [
  /^(?:Enum ")?(\w+)"? cannot represent /,
  /^Value ".*" does not exist in "(\w+)" enum/s,
  /^Expected (?:value of )?type "([\w![\]]+)"/,
];

function expectedType(message: string): string | undefined {
  const type = WRONG_TYPE.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  return type && `Expected a value of type "${type}".`;
}

/**
 * graphql-js quotes a bad value in its error, and with it the whole input around it, password
 * and all. This keeps where the fault is and what was expected, and drops what was sent.
 */
export function withoutValues({ message, originalError }: Fault): string {
  const variable = /^Variable "\$(\w+)" got invalid value /.exec(message)?.[1];
  if (variable) {
    // The message is the value, its path, "; " and then the message of the original error.
    const reason = originalError?.message ?? '';
    const path = / at "[\w.[\]]+"; $/.exec(message.slice(0, -reason.length))?.[0].slice(0, -2);
    const expected = HARMLESS_REASON.test(reason) ? reason : expectedType(reason);
    return `Variable "$${variable}" got an invalid value${path ?? ''}. ${expected ?? ''}`.trim();
  }
  const argument = /^Argument "(\w+)" has invalid value /.exec(message)?.[1];
  if (argument) return `Argument "${argument}" has an invalid value.`;
  if (message.startsWith('Syntax Error:')) {
    return message
      .replace(/(Name|String|Int|Float|sequence:|character:|got:) ".*"/s, '$1')
      .replace(':.', '.');
  }
  return expectedType(message) ?? message;
}

interface Fault {
  message: string;
  originalError?: Error;
}
