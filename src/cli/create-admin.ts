import { appointSuperuser } from '../admin/first-admin.js';
import { withApp } from './open.js';
import { print } from './run.js';

export const createAdmin = (address: string) =>
  withApp(async (app) => {
    const { created, email, username, link, expiresIn } = await appointSuperuser(app, address);
    print(`${email} is ${created ? 'a new' : 'now a'} superuser, with the username ${username}.`);
    print(`This link sets the password. It works once, within ${expiresIn}:`);
    print(link);
  });
