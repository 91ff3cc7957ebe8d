import type { Page, PageFields } from '../paging/page.js';

const PAGE_SIZE = 500;

/** JSON text that is made only as fast as it is read. */
export class JsonStream {
  private constructor(readonly text: () => AsyncGenerator<string>) {}

  /** A list that is never in memory whole. An item may be a stream itself. */
  static ofPages(read: (page: PageFields) => Promise<Page<object>>): JsonStream {
    return new JsonStream(async function* () {
      let [text, separator] = ['[', ''];
      let cursor: string | undefined;
      do {
        const page = await read({ limit: PAGE_SIZE, cursor });
        for (const item of page.items) {
          text += separator;
          separator = ',';
          if (item instanceof JsonStream) {
            yield text;
            text = '';
            yield* item.text();
          } else text += JSON.stringify(item);
        }
        cursor = page.nextCursor ?? undefined;
        yield cursor === undefined ? `${text}]` : text;
        text = '';
        // A read may answer within the same turn, and a fast client would then starve all others.
        await new Promise((resolve) => setImmediate(resolve));
      } while (cursor !== undefined);
    });
  }

  static ofItems(items: readonly object[]): JsonStream {
    return JsonStream.ofPages(() => Promise.resolve({ items, nextCursor: null }));
  }

  /** The compiler sees to it that no field of the documented shape is left out. */
  static ofObject<Dto>(fields: { [Name in keyof Dto]: Dto[Name] | JsonStream }): JsonStream {
    return new JsonStream(async function* () {
      let separator = '{';
      for (const [name, value] of Object.entries(fields)) {
        yield `${separator}${JSON.stringify(name)}:`;
        separator = ',';
        if (value instanceof JsonStream) yield* value.text();
        else yield JSON.stringify(value);
      }
      yield '}';
    });
  }
}
