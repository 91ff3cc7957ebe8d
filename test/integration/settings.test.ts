import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Environment } from '#infrastructure/settings/environment';

const ROOT = join(__dirname, '../..');
const namesIn = (text, pattern) => [
  ...new Set([...text.matchAll(pattern)].map(([, name]) => name)),
];

const source = ['apps', 'libs']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file)),
  )
  .filter((file) => /(?<!\.spec)\.ts$/.test(file))
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n');
const listed = namesIn(
  readFileSync(join(ROOT, '.env.example'), 'utf8'),
  /^(?:# )?([A-Z][A-Z\d_]+)=/gm,
);

describe('.env.example', () => {
  const readers = Object.getOwnPropertyNames(Environment.prototype).join('|');
  const call = `(?:[eE]nvironment|this)\\s*\\.(?:${readers})\\(\\s*`;
  const named = new RegExp(`(?:${call}'|process\\.env\\.)([A-Z][A-Z\\d_]+)`, 'g');
  const constants = namesIn(source, new RegExp(`${call}([A-Z_]+)\\b`, 'g')).join('|');
  const inConstant = new RegExp(`const (?:${constants}) = '([A-Z][A-Z\\d_]+)'`, 'g');

  it('lists every setting that the source reads', () => {
    const read = [...namesIn(source, named), ...namesIn(source, inConstant)];

    expect(read).toEqual(expect.arrayContaining(['PORT', 'DATA_DIR', 'JWT_PRIVATE_KEY_FILE']));
    expect(read.filter((name) => !listed.includes(name) && !name.startsWith('OTEL_'))).toEqual([]);
  });

  it('lists nothing else', () => {
    // OpenTelemetry reads its own settings, and a secret may come from the file that X_FILE names.
    const isRead = (name) =>
      name.startsWith('OTEL_') ||
      [name, name.replace(/_FILE$/, '')].some((one) => source.includes(`'${one}'`));

    expect(listed).toContain('PORT');
    expect(listed.filter((name) => !isRead(name))).toEqual([]);
  });
});

describe('Environment', () => {
  const having = (value) => new Environment({ X: value });

  it('takes a blank value as not set', () => {
    expect(having(' ').integer('X', 7, 0, 9)).toBe(7);
  });

  it.each([
    ['10', (environment) => environment.integer('X', 7, 0, 9)],
    ['1e0', (environment) => environment.integer('X', 7, 0, 9)],
    ['yes', (environment) => environment.boolean('X', true)],
    ['postgres://kim:sesame@db/pets', (environment) => environment.url('X', ['mysql'])],
  ])('refuses %s by the name of its setting, without repeating it', (value, read) => {
    expect(() => read(having(value))).toThrow(/^The setting X must/);
    expect(() => read(having(value))).not.toThrow(value);
  });
});
