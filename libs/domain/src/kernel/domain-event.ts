/** Something that has happened. Its data is plain JSON, because it waits in the outbox. */
export interface DomainEvent<Data = unknown> {
  readonly type: string;
  readonly data: Data;
}

export interface EventType<Data> {
  (data: Data): DomainEvent<Data>;
  readonly type: string;
}

export function defineEvent<Data extends object>(type: string): EventType<Data> {
  return Object.assign((data: Data): DomainEvent<Data> => ({ type, data }), { type });
}
