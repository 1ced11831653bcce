import { reseal } from '../operations/reseal.js';
import { withApp } from './open.js';
import { print } from './run.js';

export const resealSecrets = () =>
  withApp(async ({ db }, settings) => {
    const count = await reseal(db, settings);
    print(`${count} values are now encrypted under SECRET. OTHER_SECRET can be removed.`);
  });
