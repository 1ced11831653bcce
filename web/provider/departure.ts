const KEY = 'matric.provider';

/** What this tab keeps while the person is away at the provider. */
interface Departure {
  flow: string;
  rememberMe: boolean;
  /** The query of the page that was left, which holds its `next`. */
  search: string;
}

export function depart(url: string, flow: string, rememberMe: boolean): void {
  const departure: Departure = { flow, rememberMe, search: location.search };
  sessionStorage.setItem(KEY, JSON.stringify(departure));
  location.assign(url);
}

/** Works once. In the address bar, `next` takes the place of the provider's code. */
export function comeBack() {
  const query = location.search;
  const kept = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  if (!kept) return undefined;
  const { flow, rememberMe, search } = JSON.parse(kept) as Departure;
  history.replaceState(null, '', location.pathname + search);
  return { flow, query, rememberMe };
}
