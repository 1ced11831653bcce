import { useEffect, useState } from 'preact/hooks';

/** `#/people/ID?status=PENDING`. All that a view shows is in it, so Back and reload work. */
export interface Route {
  section: string;
  id?: string;
  params: URLSearchParams;
}

function currentRoute(): Route {
  const [path = '', ...query] = location.hash.replace(/^#\/?/, '').split('?');
  const [section = '', id] = path.split('/');
  return { section, id: id || undefined, params: new URLSearchParams(query.join('?')) };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = () => setRoute(currentRoute());
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}

export function hrefTo(path: string, params?: Record<string, string> | URLSearchParams): string {
  const query = new URLSearchParams(params).toString();
  return `#/${path}${query && `?${query}`}`;
}

export const hrefWith = ({ section, id }: Route, params: URLSearchParams) =>
  hrefTo(id ? `${section}/${id}` : section, params);

export const go = (path: string) => location.assign(hrefTo(path));

/** Goes back to the first page. It replaces the history entry, so Back doesn't undo each letter. */
export function setFilter(name: string, value: string): void {
  const route = currentRoute();
  route.params.delete('after');
  if (value) route.params.set(name, value);
  else route.params.delete(name);
  history.replaceState(null, '', hrefWith(route, route.params));
  dispatchEvent(new Event('hashchange'));
}

/** A parameter that the API takes as an enum. An edited URL may hold anything. */
export const oneOf = <Key extends string>(options: Record<Key, unknown>, value: string | null) =>
  (Object.keys(options) as Key[]).find((key) => key === value);

/** The props of an input that holds one of the route's parameters. */
export const boundTo = ({ params }: Route, name: string) => ({
  name,
  value: params.get(name) ?? '',
  onValue: (value: string) => setFilter(name, value),
});

/** Typing in a filter rests this long before the server is asked. */
export const TYPING_PAUSE_MS = 200;
