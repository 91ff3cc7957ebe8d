/** The little that the plugin uses of Swagger UI, which has no types of its own. */

export type PathMethod = [path: string, method: string];
export type Values = Record<string, string | undefined>;

export interface Operation {
  readonly operationId: string;
  readonly parameters: readonly { readonly name: string; readonly in: string }[];
  readonly requestBody?: { readonly content: Record<string, { example?: Values } | undefined> };
}

/** What the page learns from. Any field may be missing. */
export interface Answer {
  readonly ok?: boolean;
  readonly headers?: Values;
  readonly body?: {
    readonly accessToken?: string;
    readonly refreshToken?: string;
    readonly user?: { id: string; email: string; accounts: readonly { id: string }[] };
    readonly items?: readonly Values[];
  };
}

interface Immutable<T> {
  toJS(): T;
  get(key: string): unknown;
  getIn(path: readonly string[]): Iterable<Immutable<unknown>> | undefined;
}

export interface SwaggerSystem {
  readonly specSelectors: {
    specJson(): Immutable<{ paths: Record<string, Record<string, Operation>> }>;
    specJsonWithResolvedSubtrees(): Immutable<unknown>;
  };
  readonly specActions: {
    changeParam(at: PathMethod, name: string, place: string, value?: string): void;
    changeParamByIdentity(at: PathMethod, parameter: unknown, value?: string): void;
  };
  readonly oas3Selectors: { requestBodyValue(...at: PathMethod): string | null };
  readonly oas3Actions: Record<
    'setRequestContentType' | 'setRequestBodyValue',
    (to: { pathMethod: PathMethod; value: string }) => void
  >;
  readonly authActions: { authorizeWithPersistOption(schemes: object): void };
}
