import type { Answer, Operation, PathMethod, SwaggerSystem, Values } from './swagger-system.js';

declare const localStorage: {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
};

/**
 * A Swagger UI plugin that carries tokens and ids from each answer into the requests that follow.
 * The browser is sent this function's text, so it may use nothing else from this module.
 */
export function fillInExamples(system: SwaggerSystem): object {
  const STORAGE_KEY = 'petfolio.examples';
  const known = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Values;
  let operations: [PathMethod, Operation][] = [];

  function fillPath(at: PathMethod, { parameters }: Operation, values: Values): void {
    for (const { name, in: place } of parameters) {
      if (place === 'path' && name in values) {
        system.specActions.changeParam(at, name, place, values[name]);
      }
    }
    // Once an operation has been opened, its values are kept by the parameter and not by its name.
    const opened = system.specSelectors.specJsonWithResolvedSubtrees();
    for (const parameter of opened.getIn(['paths', ...at, 'parameters']) ?? []) {
      const name = String(parameter.get('name'));
      if (parameter.get('in') === 'path' && name in values) {
        system.specActions.changeParamByIdentity(at, parameter, values[name]);
      }
    }
  }

  function fillBody(at: PathMethod, { operationId, requestBody }: Operation, values: Values): void {
    const example = requestBody?.content['application/json']?.example ?? {};
    // Any other email, such as an invitation's, is someone else's.
    const emails: Values = {
      register: values.freshEmail,
      login: values.email,
      forgotPassword: values.email,
    };
    const changes = Object.entries({ ...values, email: emails[operationId] }).filter(
      ([name, value]) => name in example && value !== undefined,
    );
    if (changes.length === 0) return;

    let body = example;
    try {
      body = (JSON.parse(system.oas3Selectors.requestBodyValue(...at) ?? '') ?? body) as Values;
    } catch {
      // Nothing has been typed there, or no JSON: start from the example.
    }
    const value = JSON.stringify({ ...body, ...Object.fromEntries(changes) }, null, 2);
    // Without its type, Swagger UI would put the example back when the operation is opened.
    system.oas3Actions.setRequestContentType({ pathMethod: at, value: 'application/json' });
    system.oas3Actions.setRequestBodyValue({ pathMethod: at, value });
  }

  function fill(values: Values): void {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(Object.assign(known, values)));
    for (const [at, operation] of operations) {
      fillPath(at, operation, values);
      fillBody(at, operation, values);
    }
  }

  const freshEmail = (): string => `kim.${Date.now().toString(36)}@example.org`;

  /** `animalId` for `animals`, as the paths have it. */
  function idNameOf(collection = ''): string | undefined {
    const pattern = new RegExp(`/${collection}/\\{(\\w+)\\}$`);
    return operations.map(([[path]]) => pattern.exec(path)?.[1]).find(Boolean);
  }

  function signIn({ accessToken, refreshToken, user }: NonNullable<Answer['body']>): void {
    const schema = { type: 'http', scheme: 'bearer' };
    system.authActions.authorizeWithPersistOption({
      bearer: { name: 'bearer', schema, value: accessToken },
    });
    if (user && user.email !== known.email) {
      const forgotten = Object.fromEntries(Object.keys(known).map((name) => [name, undefined]));
      const ids = { userId: user.id, accountId: user.accounts[0]?.id };
      fill({ ...forgotten, ...ids, email: user.email, freshEmail: freshEmail() });
    }
    fill({ refreshToken });
  }

  function learn(path: string, { headers, body }: Answer): void {
    if (body?.accessToken) signIn(body);

    const [collection, id] = headers?.location?.split('/').slice(-2) ?? [];
    const made = idNameOf(collection);
    if (made) fill({ [made]: id });

    // Someone who logs in has made nothing here, so a list gives the first id.
    const listed = idNameOf(path.split('/').at(-1));
    const first = body?.items?.[0];
    if (listed && first && !known[listed]) fill({ [listed]: first[listed] ?? first.id });
  }

  function start(): void {
    const { paths } = system.specSelectors.specJson().toJS();
    operations = Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]): [PathMethod, Operation] => [
        [path, method],
        operation,
      ]),
    );
    fill({ ...known, freshEmail: freshEmail() });
  }

  /** Wraps one of Swagger UI's actions, to do something after it. */
  const after =
    <Args extends unknown[]>(then: (...args: Args) => void) =>
    (action: (...args: Args) => unknown) =>
    (...args: Args): unknown => {
      const result = action(...args);
      then(...args);
      return result;
    };

  const wrapActions = {
    updateJsonSpec: after(start),
    setResponse: after((path: string, _method: string, answer: Answer) => {
      if (answer.ok) learn(path, answer);
    }),
  };
  return { statePlugins: { spec: { wrapActions } } };
}
