import createClient from 'openapi-fetch';
import type { components, paths } from './schema.js';

declare const API_URL: string;

export type Schemas = components['schemas'];

/** The service said no, and its problem document says why. */
export class Refusal extends Error {
  constructor(readonly problem: Schemas['Problem']) {
    super(problem.detail);
  }
}

/** The body of an answer that has to be a success. */
export function bodyOf<T>({ data, error }: { data?: T; error?: Schemas['Problem'] }): T {
  if (error) throw new Refusal(error);
  return data as T;
}

// In memory, so that no other tab holds the same refresh token. A reload signs out.
let tokens: Schemas['TokenPair'] | undefined;
let refreshing: Promise<void> | undefined;

/** Sends `ended` when the sign-in is over. */
export const session = new EventTarget();

function endSession(): void {
  tokens = undefined;
  session.dispatchEvent(new Event('ended'));
}

const anonymous = createClient<paths>({ baseUrl: API_URL });

export async function signIn(body: Schemas['LoginRequest']): Promise<Schemas['User']> {
  const { user, ...pair } = bodyOf(await anonymous.POST('/api/v1/auth/login', { body }));
  tokens = pair;
  return user;
}

export async function signOut(): Promise<void> {
  const refreshToken = tokens?.refreshToken;
  endSession();
  if (refreshToken) await anonymous.POST('/api/v1/auth/logout', { body: { refreshToken } });
}

async function refresh({ refreshToken }: Schemas['TokenPair']): Promise<void> {
  const answer = await anonymous.POST('/api/v1/auth/refresh', { body: { refreshToken } });
  if (answer.response.status === 401) endSession();
  else if (tokens?.refreshToken === refreshToken) tokens = bodyOf(answer);
}

function send(request: Request): Promise<Response> {
  // A body can be read once, and the request may have to go again.
  const copy = request.clone();
  if (tokens) copy.headers.set('Authorization', `Bearer ${tokens.accessToken}`);
  return fetch(copy);
}

/** On a 401, refreshes and repeats. A refresh token works once, so all requests share one refresh. */
async function sendSignedIn(request: Request): Promise<Response> {
  const used = tokens;
  const response = await send(request);
  if (response.status !== 401 || !used) return response;

  if (tokens === used) refreshing ??= refresh(used).finally(() => (refreshing = undefined));
  await refreshing;
  return tokens ? send(request) : response;
}

export const api = createClient<paths>({ baseUrl: API_URL, fetch: sendSignedIn });
