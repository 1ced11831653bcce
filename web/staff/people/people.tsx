import type { Route } from '../route.js';
import { useConsole } from '../viewer.js';
import { Directory } from './directory.js';
import { NewPerson } from './new-person.js';
import { Person } from './person.js';

export function People({ route }: { route: Route }) {
  const { viewer } = useConsole();
  if (!viewer.may('users.read') || (route.id === 'new' && viewer.may('users.create'))) {
    return <NewPerson />;
  }
  return route.id ? <Person id={route.id} route={route} /> : <Directory route={route} />;
}
