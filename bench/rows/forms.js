import { alternate, pace, repeat } from '../load/drive.js';
import { Form } from '../matric/form.js';
import { startMatric } from '../matric/start.js';
import { amount, plain } from '../report/figures.js';

const EDITS_A_SECOND = 200;
const OPENING_AT_ONCE = 32;
const OPENING_PATIENCE_SECONDS = 180;

export async function measure(stage) {
  const { program, people } = await startMatric(stage);
  const count = stage.sizes.forms;
  const forms = [];
  stage.afterRow(async () => forms.forEach((form) => form.close()));
  function open() {
    forms.push(new Form(program.port, people));
    return forms.at(-1).open();
  }
  await repeat(Array(OPENING_AT_ONCE).fill(open), OPENING_PATIENCE_SECONDS, count);

  const resting = [...forms];
  async function edit() {
    const form = resting.shift();
    if (!form) throw new Error('Every form is waiting for its verdict');
    await form.edit();
    resting.push(form);
  }
  const [data] = await alternate(stage.sizes, [(seconds) => pace(edit, EDITS_A_SECOND, seconds)]);
  const stillOpen = forms.filter((form) => form.isOpen).length;
  if (stillOpen < count) throw new Error(`Only ${stillOpen} of ${count} forms are open`);
  const { peakMegabytes } = await program.tell('usage');
  const load = amount(count, 'forms');
  return [
    plain(`p99 from keystroke to verdict, ${load}`, data.p99, 'ms', { must: 50, aim: 20, data }),
    plain(`Peak memory with ${load}`, peakMegabytes, 'MB', { must: 400 }),
  ];
}
