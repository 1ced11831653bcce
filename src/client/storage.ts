/** Where the refresh token rests between uses, when it is not in the cookie. */
export interface TokenStorage {
  get(): string | null | Promise<string | null>;
  set(refreshToken: string | null): void | Promise<void>;
}

/** Forgets the session when the program ends. */
export function memoryStorage(): TokenStorage {
  let kept: string | null = null;
  return { get: () => kept, set: (token) => void (kept = token) };
}
