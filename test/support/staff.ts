import type { Matric } from './matric.js';
import { activeLecturer, logIn } from './people.js';

/** A logged-in lecturer with these permissions. They are given by SQL, as the first must be. */
export async function staff(matric: Matric, ...permissions: string[]) {
  const person = await activeLecturer(matric);
  await matric.sql('UPDATE users SET direct_permissions = $2 WHERE id = $1', [
    person.id,
    permissions,
  ]);
  return { ...person, ...(await logIn(matric, person)) };
}

export async function superuser(matric: Matric) {
  const person = await activeLecturer(matric);
  await matric.sql('UPDATE users SET superuser = true WHERE id = $1', [person.id]);
  return { ...person, ...(await logIn(matric, person)) };
}
