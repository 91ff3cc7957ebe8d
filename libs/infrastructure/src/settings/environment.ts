import { readFileSync } from 'node:fs';

export class SettingError extends Error {
  constructor(name: string, fault: string) {
    // Never the value: it may be a secret.
    super(`The setting ${name} ${fault}.`);
  }
}

function contentOf(setting: string, path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    throw new SettingError(setting, `names a file that cannot be read: ${path}`);
  }
}

/** Typed access to the settings. Each feature reads its own when the service starts. */
export class Environment {
  constructor(private readonly variables: Readonly<Record<string, string | undefined>>) {}

  get isProduction(): boolean {
    return this.text('NODE_ENV') === 'production';
  }

  get dataDir(): string {
    return this.text('DATA_DIR') ?? './data';
  }

  /** A blank value counts as not set. */
  text(name: string): string | undefined {
    const value = this.variables[name]?.trim();
    return value === '' ? undefined : value;
  }

  /** The content of the file that the setting names. */
  file(name: string): string | undefined {
    const path = this.text(name);
    return path === undefined ? undefined : contentOf(name, path);
  }

  /** The setting itself, or the content of the file that `<name>_FILE` names. */
  secret(name: string): string | undefined {
    const fileSetting = `${name}_FILE`;
    const [direct, filed] = [this.text(name), this.file(fileSetting)?.trim()];
    if (filed === undefined) return direct;
    if (direct !== undefined) throw new SettingError(fileSetting, `cannot be set beside ${name}`);
    // Taking it as not set would quietly start production on the embedded database.
    if (filed === '') throw new SettingError(fileSetting, 'names an empty file');
    return filed;
  }

  /** The content of each file in a list. */
  files(name: string): string[] {
    return (this.list(name) ?? []).map((path) => contentOf(name, path));
  }

  list(name: string): string[] | undefined {
    return this.text(name)
      ?.split(',')
      .map((item) => item.trim())
      .filter(Boolean);
  }

  integer(name: string, fallback: number, min: number, max: number): number {
    const text = this.text(name);
    if (text === undefined) return fallback;
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new SettingError(name, `must be a whole number from ${min} to ${max}`);
  }

  choice<T extends string>(name: string, fallback: T, choices: readonly T[]): T {
    const text = this.text(name)?.toLowerCase() ?? fallback;
    const choice = choices.find((candidate) => candidate === text);
    if (choice === undefined) throw new SettingError(name, `must be one of ${choices.join(', ')}`);
    return choice;
  }

  boolean(name: string, fallback: boolean): boolean {
    return this.choice(name, String(fallback), ['true', 'false']) === 'true';
  }

  /** A URL may hold a password, so it is read as a secret. */
  url(name: string, schemes: readonly string[]): URL | undefined {
    const text = this.secret(name);
    if (text === undefined) return undefined;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url?.hostname && schemes.includes(url.protocol.slice(0, -1))) return url;
    const starts = schemes.map((scheme) => `${scheme}://`).join(' or ');
    throw new SettingError(name, `must be a URL that starts with ${starts}`);
  }
}
