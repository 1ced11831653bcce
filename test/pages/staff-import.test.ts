import { beforeAll, expect, jest, test } from '@jest/globals';
import iconv from 'iconv-lite';
import type { Page } from 'playwright-core';
import { workbook } from '../imports/workbook.js';
import {
  button,
  confirm,
  expectAccessible,
  MARKUP,
  QUICK,
  rows,
  see,
  seeRows,
  useConsole,
} from '../support/console.js';
import { useMatric } from '../support/matric.js';
import { press, seeHeading } from '../support/pages.js';
import { staff } from '../support/staff.js';

// A journey has many steps, and axe reads a long table slowly.
jest.setTimeout(90_000);

const open = useConsole();
const matric = useMatric(QUICK);
let clerk: Awaited<ReturnType<typeof staff>>;

beforeAll(async () => {
  clerk = await staff(matric, 'users.import');
});

const HEADER = ['Matric No', 'Surname', 'First Name', 'Email', 'Level'];
const student = (n: number, surname = 'Bello') => [
  `CPE/22/${1000 + n}`,
  surname,
  'Musa',
  `row${n}@futa.edu.ng`,
  '200L',
];
const csv = (lines: string[][]) => [HEADER, ...lines].map((line) => line.join(',')).join('\n');
const choose = (page: Page, content: string | Buffer, name = 'roster.csv') =>
  page.setInputFiles('[type=file]', { name, mimeType: '', buffer: Buffer.from(content) });
const imported = () => matric.sql(`SELECT email FROM users WHERE email LIKE 'row%' ORDER BY email`);

test('a roster is previewed, its bad row skipped, and its people invited', async () => {
  const page = await open(matric, clerk);
  await seeHeading(page, 'Import a roster');
  await expectAccessible(page);
  await choose(page, csv([student(1), student(2, MARKUP), student(3), ['Total: 3']]));
  await seeRows(page, 3);
  await see(page, 'passed over');
  expect(await rows(page).nth(1).innerText()).toContain(MARKUP);
  expect(await rows(page).nth(1).innerText()).toMatch(/Error\s+last name:/i);
  expect(await button(page, 'Import').count()).toBe(0);
  expect(await imported()).toEqual([]);

  await page.getByLabel('Skip 1 row with errors').check();
  await expectAccessible(page);
  await confirm(page, 'Import');
  await see(page, '2 people invited, 0 accounts updated, 1 row with errors left out.');
  expect(await imported()).toEqual([{ email: 'row1@futa.edu.ng' }, { email: 'row3@futa.edu.ng' }]);
  await matric.inbox.next('row1@futa.edu.ng');

  await choose(page, csv([student(1), student(2), student(3)]));
  await button(page, 'No change 2').waitFor();
  await confirm(page, 'Import');
  await matric.inbox.next('row2@futa.edu.ng');
});

test('a file is asked about when its encoding, sheet or kind needs saying', async () => {
  const page = await open(matric, clerk);
  await choose(page, iconv.encode(csv([student(4, 'Dvořák')]), 'windows-1250'));
  expect(await page.getByRole('alert').innerText()).toMatch(/name the encoding\.$/);
  await page.getByLabel('Encoding').fill('windows-1250');
  await expectAccessible(page);
  await press(page, 'Check again');
  await see(page, 'Musa Dvořák');

  await choose(page, workbook({ Old: [HEADER, student(5)], New: [HEADER, student(6)] }), 'a.xlsx');
  await page.getByLabel('Sheet').fill('New');
  await press(page, 'Check again');
  await see(page, 'row6@futa.edu.ng');

  await choose(page, 'Surname,First Name,Email\nEze,Ada,ada@futa.edu.ng');
  await page.getByLabel("Rows that don't give a kind").selectOption('Lecturers');
  await see(page, 'This would invite 1 person');
  expect(await rows(page).innerText()).toContain('Lecturer');
});

test('a file that is empty, no roster or too large gets a sentence', async () => {
  const page = await open(matric, clerk);
  await choose(page, '');
  await see(page, 'The file is empty.');
  await choose(page, Buffer.from([1, 0, 0, 0, 0, 7, 0, 0, 3]));
  await see(page, 'This is not a text file');
  await choose(page, Buffer.alloc(6_400_000, 'a'));
  await see(page, 'too large to upload');
});

test('the one bad row of 50,000 is a click away', async () => {
  const page = await open(matric, clerk);
  page.setDefaultTimeout(150_000);
  const lines = Array.from({ length: 50_000 }, (_, n) =>
    student(n + 10, n === 43_210 ? '' : 'Eze'),
  );
  await choose(page, csv(lines));
  await see(page, 'Page 1 of 2,000');
  await button(page, 'Next').click();
  await see(page, 'row35@futa.edu.ng');
  expect(await rows(page).count()).toBe(25);
  await button(page, 'Error 1').click();
  await seeRows(page, 1);
  expect(await rows(page).innerText()).toContain('43,212');
}, 180_000);
