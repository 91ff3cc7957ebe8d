const LOWER_LIMITS = ['minimum', 'minLength', 'minItems'];
const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems'];
const UNREAD_KEYWORDS = ['allOf', 'not', 'exclusiveMinimum', 'exclusiveMaximum'];

export function resolve(document, node) {
  if (!node.$ref) return node;
  const [, ...keys] = node.$ref.split('/');
  return keys.reduce((parent, key) => parent[key], document);
}

export const missingFrom = (list, wanted) => wanted.filter((one) => !list.includes(one));

/** A schema with its reference followed and its `types` listed. What it cannot judge, it refuses. */
function read(document, node) {
  const options = (node.oneOf ?? [node]).filter(({ type }) => type !== 'null');
  const schema = resolve(document, options[0]);
  const unread = options.length > 1 ? 'oneOf' : UNREAD_KEYWORDS.find((key) => key in schema);
  if (unread) throw new Error(`The contract check cannot compare "${unread}" yet.`);
  const orNull = node.oneOf?.length > options.length ? ['null'] : [];
  return { ...schema, name: options[0].$ref, types: [schema.type, orNull].flat() };
}

const optionsOf = ({ anyOf = [] }) => anyOf.map((option) => JSON.stringify(option));

/** A request must go on accepting all that it did. */
function* narrowed(old, now) {
  const accepted = now.types.includes('number') ? [...now.types, 'integer'] : now.types;
  for (const type of missingFrom(accepted, old.types)) yield `may no longer be ${type}`;
  for (const name of missingFrom(old.required ?? [], now.required ?? [])) {
    yield `now requires ${name}`;
  }
  for (const option of missingFrom(optionsOf(now), optionsOf(old)))
    yield `may no longer be ${option}`;
  const tightened = [
    ...LOWER_LIMITS.filter((limit) => now[limit] > (old[limit] ?? -Infinity)),
    ...UPPER_LIMITS.filter((limit) => now[limit] < (old[limit] ?? Infinity)),
    ...['format', 'pattern', 'const', 'uniqueItems'].filter(
      (rule) => now[rule] && now[rule] !== old[rule],
    ),
    ...(now.enum && !old.enum ? ['enum'] : []),
  ];
  for (const keyword of tightened) yield `has a stricter ${keyword}`;
  if (old.default !== undefined && old.default !== now.default) yield 'has another default';
}

/** An answer must go on promising all that it did. It may gain fields and enum values. */
function* widened(old, now) {
  const expected = old.types.includes('number') ? [...old.types, 'integer'] : old.types;
  for (const type of missingFrom(expected, now.types)) yield `may now be ${type}`;
  for (const name of missingFrom(now.required ?? [], old.required ?? [])) {
    if (now.properties?.[name]) yield `may now leave out ${name}`;
  }
  for (const option of missingFrom(optionsOf(old), optionsOf(now))) yield `may now be ${option}`;
  for (const rule of ['format', 'pattern', 'const']) {
    if (old[rule] && now[rule] !== old[rule]) yield `has another ${rule}`;
  }
}

/** What breaks between two schemas. The `side` is "request" or "response". */
export function* schemaChanges(documents, side, place, oldNode, newNode) {
  const [old, now] = [read(documents.old, oldNode), read(documents.now, newNode)];
  const name = old.name?.split('/').at(-1);
  // A generated client imports a schema by its name.
  if (name && old.name !== now.name) yield `${place} is no longer called ${name}`;

  const changes = side === 'request' ? narrowed(old, now) : widened(old, now);
  for (const change of changes) yield `${place} ${change}`;
  for (const value of now.enum ? missingFrom(now.enum, old.enum ?? []) : []) {
    yield `${name ?? place} has lost the value ${value}`;
  }

  for (const option of old.oneOf ?? []) {
    const next = now.oneOf?.find(({ $ref }) => $ref === option.$ref);
    if (next) yield* schemaChanges(documents, side, place, option, next);
    else yield `${place} may no longer hold ${option.$ref.split('/').at(-1)}`;
  }

  // Places inside a named schema start from its name, so that each change is told once.
  const inside = name ?? place;
  for (const [field, schema] of Object.entries(old.properties ?? {})) {
    const next = now.properties?.[field];
    if (next) yield* schemaChanges(documents, side, `${inside}.${field}`, schema, next);
    else yield `${inside}.${field} is gone`;
  }
  for (const key of ['items', 'additionalProperties']) {
    if (!old[key]?.type && !old[key]?.$ref) continue;
    if (now[key]) yield* schemaChanges(documents, side, `${inside}[]`, old[key], now[key]);
    else yield `${inside}[] is gone`;
  }
}
