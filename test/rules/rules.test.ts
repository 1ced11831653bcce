import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseSettings } from '../../src/platform/settings/settings.js';
import { normaliseEmail } from '../../src/rules/email.js';
import { normaliseName } from '../../src/rules/profile.js';
import { type FieldName, Rules } from '../../src/rules/rules.js';
import { lecturerUsername, usernameKey } from '../../src/rules/username.js';
import { UserKind } from '../../src/rules/vocabulary.js';

const defaults = new Rules(parseSettings({}));
const seeded = { seed: 342367, numRuns: 500 };
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.emailAddress());

const ada = {
  kind: UserKind.STUDENT,
  username: 'CPE/34/2367',
  email: 'a.obi@futa.edu.ng',
  firstName: 'Ọláolúwa',
  lastName: 'Obi-Adewale',
};

const codes = (field: FieldName, value: string, rules = defaults) =>
  rules.check(field, { ...ada, [field]: value }).problems.map(({ code }) => code);

describe('known answers', () => {
  test.each<[FieldName, string, string[]]>([
    ['username', ' cpe/34/2367 ', []],
    ['username', 'CPE/34/236', ['TOO_SHORT']],
    ['username', 'EEE/34/2367', ['WRONG_PREFIX']],
    ['username', '///', ['REQUIRED']],
    ['username', 'CPE 34 2367', ['INVALID_FORMAT']],
    ['username', 'CPE34236ß', ['INVALID_FORMAT']],
    ['username', 'CPE３４２３６７', ['INVALID_FORMAT']],
    ['username', `CPE${'1'.repeat(30)}`, ['TOO_LONG']],
    ['email', 'x@notfuta.edu.ng', ['WRONG_DOMAIN']],
    ['email', 'x@futa.edu.ng.example.com', ['WRONG_DOMAIN']],
    ['email', 'x@cs.futa.edu.ng', ['WRONG_DOMAIN']],
    ['email', 'x@example.com@futa.edu.ng', ['INVALID_FORMAT']],
    ['email', 'x%example.com@futa.edu.ng', ['INVALID_FORMAT']],
    ['email', '=?utf-8?q?x?=@futa.edu.ng', ['INVALID_FORMAT']],
    ['email', 'x\r\nbcc:y@futa.edu.ng', ['INVALID_FORMAT']],
    ['email', 'a..b@futa.edu.ng', ['INVALID_FORMAT']],
    ['email', 'x@futa.edu.ng/é', ['INVALID_FORMAT', 'WRONG_DOMAIN']],
    ['email', `${'a'.repeat(65)}@futa.edu.ng`, ['INVALID_FORMAT']],
    ['firstName', "N'Dour-Smith", []],
    ['firstName', 'O’Sample, Jr.', []],
    ['firstName', '李', []],
    ['firstName', 'علی\u200cرضا', []],
    ['firstName', 'अनुष्का', []],
    ['firstName', '--', ['INVALID_FORMAT']],
    ['firstName', 'Ada\nObi', ['INVALID_FORMAT']],
    ['firstName', 'Ada\u202e', ['INVALID_FORMAT']],
    ['firstName', 'a'.repeat(151), ['TOO_LONG']],
    ['password', 'river kettle', []],
    ['password', '73915082', []],
    ['password', 'olaoluwa likes green tea', []],
    ['password', '🦊🐝🦉🐙🦀🐢🦓', ['TOO_SHORT']],
    ['password', 'river '.repeat(43), ['TOO_LONG']],
    ['password', 'PassWord123', ['PASSWORD_COMMON']],
    ['password', 'zzzzzzzzzz', ['PASSWORD_COMMON']],
    ['password', 'hgfedcba', ['PASSWORD_COMMON']],
    ['password', 'Olaoluwa!2005', ['PASSWORD_SIMILAR']],
    ['password', '0la0luwa', ['PASSWORD_SIMILAR']],
    ['password', 'adewale.olaoluwa', ['PASSWORD_SIMILAR']],
    ['password', 'cpe/34/2367', ['PASSWORD_SIMILAR']],
    ['password', 'a.obi@futa.edu.ng', ['PASSWORD_SIMILAR']],
    ['password', 'FUTA@2026', ['PASSWORD_SIMILAR']],
    ['password', 'federaluniversity', ['PASSWORD_SIMILAR']],
    ['password', 'river\0kettle', ['INVALID_FORMAT']],
    ['password', 'river \ud800 kettle', ['INVALID_FORMAT']],
  ])('%s %j gives %j', (field, value, expected) => {
    expect(codes(field, value)).toEqual(expected);
  });

  test('the two password lists can be turned off', () => {
    const lax = new Rules(
      parseSettings({ PASSWORD_REFUSE_COMMON: 'off', PASSWORD_REFUSE_SIMILAR: 'off' }),
    );
    expect([codes('password', 'password', lax), codes('password', 'olaoluwa', lax)]).toEqual([
      [],
      [],
    ]);
  });
});

describe('for any text', () => {
  test.each([usernameKey, normaliseEmail, normaliseName])(
    '%p changes nothing the second time',
    (normalise) => {
      fc.assert(
        fc.property(anyText, (text) => normalise(normalise(text)) === normalise(text)),
        seeded,
      );
    },
  );

  test('a field has a problem exactly when a line of its checklist is not ticked', () => {
    const fields = fc.constantFrom<FieldName>('username', 'email', 'lastName', 'level', 'password');
    fc.assert(
      fc.property(fields, anyText, (field, text) => {
        const { outcomes, problems } = defaults.check(field, { ...ada, [field]: text });
        expect(problems.length === 0).toBe(outcomes.every(({ passed }) => passed));
      }),
      seeded,
    );
  });

  test("slashes and case don't count in a matriculation number", () => {
    const pieces = fc.array(fc.stringMatching(/^[a-zA-Z0-9]{1,4}$/));
    fc.assert(
      fc.property(pieces, (parts) => usernameKey(parts.join('/')) === parts.join('').toUpperCase()),
      seeded,
    );
  });

  test("no settings let a student hold a lecturer's username", () => {
    const open = new Rules(
      parseSettings({ STUDENT_USERNAME_PREFIXES: '*', STUDENT_USERNAME_MIN_LENGTH: '1' }),
    );
    fc.assert(
      fc.property(fc.emailAddress(), fc.nat(), (email, suffix) => {
        expect(codes('username', lecturerUsername(email, suffix), open)).toContain(
          'INVALID_FORMAT',
        );
      }),
      seeded,
    );
  });

  test('a random password of 20 letters and digits is accepted', () => {
    const character = fc.noBias(fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz0123456789'));
    fc.assert(
      fc.property(fc.string({ unit: character, minLength: 20, maxLength: 20 }), (password) => {
        expect(codes('password', password)).toEqual([]);
      }),
      seeded,
    );
  });
});
