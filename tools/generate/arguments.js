// How a handler comes by each argument of the method that it calls.
import { Refusal } from './source.js';

/** By a parameter's type: its field's kind and example. A value object is parsed from text. */
const FIELDS = {
  string: { kind: 'is.note', example: "'Some text'" },
  number: { kind: 'is.number()', example: '3' },
  boolean: { kind: 'is.boolean', example: 'true' },
  CalendarDate: { kind: 'is.date', example: "'2025-06-02'", isParsed: true },
  TimeOfDay: { kind: 'is.timeOfDay', example: "'15:30'", isParsed: true },
  Name: { kind: 'is.name', example: "'Mabel'", isParsed: true },
};

const FROM_CLOCK = { 'now: Date': 'NOW', 'today: CalendarDate': 'TODAY' };

export const VALUE_OBJECTS = Object.keys(FIELDS).filter((type) => FIELDS[type].isParsed);

/**
 * For one parameter: `passed` is the handler's expression, and `expected` is the spec's. One that
 * comes from the request also has a `field`, and an `input` for the spec to send.
 */
export function argumentFor({ name, type }, request) {
  const fixed = FROM_CLOCK[`${name}: ${type}`];
  if (fixed) return { needsClock: true, passed: `this.clock.${name}()`, expected: fixed };

  const passed = `${request}.${name}`;
  if (type === 'string' && /^\w+Id$/.test(name)) {
    const id = `'the-${name.slice(0, -2)}'`;
    return {
      field: `@Field(is.id) readonly ${name}!: string;`,
      input: `${name}: ${id}`,
      passed,
      expected: id,
    };
  }

  if (!Object.hasOwn(FIELDS, type) || !/^\w+$/.test(name)) {
    const known = [...Object.keys(FIELDS), ...Object.keys(FROM_CLOCK)].join(', ');
    throw new Refusal(`Cannot make a field of "${name}: ${type}". A parameter may be: ${known}.`);
  }
  const { kind, example, isParsed } = FIELDS[type];
  return {
    field: `@Field(${kind}, { example: ${example} }) readonly ${name}!: ${isParsed ? 'string' : type};`,
    input: `${name}: ${example}`,
    passed: isParsed ? `${type}.parse(${passed}, '${name}')` : passed,
    expected: isParsed ? `deepEqual(${type}.parse(${example}))` : example,
  };
}

/** One part of each argument that has it. */
export const each = (args, part) => args.flatMap((one) => one[part] ?? []);

export const clockPort = (args) =>
  args.some(({ needsClock }) => needsClock)
    ? [{ parameter: 'private readonly clock: Clock', fake: 'fixedClock()' }]
    : [];

export const port = (name, type) => ({
  parameter: `private readonly ${name}: ${type}`,
  mock: `const ${name} = mockPort<${type}>();`,
  fake: `instance(${name})`,
});
