import type { Row } from '../database/database.js';
import { joined, sql, type Sql } from '../database/sql.js';
import * as column from '../tables/column.js';
import { insertRows } from '../tables/insert-rows.js';
import type { Store } from '../tables/store.js';
import { keyTo, Table } from '../tables/table.js';
import type { Write } from '../transactions/session.js';

/** No statement or row comes near MySQL's `max_allowed_packet`, even where that is 1 MB. */
const CHUNK_BYTES = 512 * 1024;

interface Chunk {
  fileId: string;
  variant: string;
  position: number;
  bytes: Uint8Array;
}

export interface FileContent {
  readonly fileId: string;
  readonly variants: Readonly<Record<string, Uint8Array>>;
}

/**
 * The bytes of the files that another table describes. They hang on the file's id alone, so a
 * transfer rewrites none of them, and they are reached only through the file's row and its scope.
 */
export class ChunkTable extends Table<Chunk> {
  constructor(
    name: string,
    private readonly files: Table,
  ) {
    super({
      name,
      columns: {
        fileId: column.id,
        variant: column.string(8),
        position: column.integer,
        bytes: column.blob,
      },
      primaryKey: ['fileId', 'variant', 'position'],
      foreignKeys: { file: keyTo(files.name, 'fileId') },
      reach: {},
    });
  }

  /** Stage it after the write of the file's row, which checks the scope and holds the lock. */
  readonly replace: Write<FileContent> = async ({ writer }, contents) => {
    for (const { fileId, variants } of contents) {
      await writer.run(sql`DELETE FROM ${this.sql} WHERE fileId = ${fileId}`);
      for (const [variant, content] of Object.entries(variants)) {
        for (let position = 0; position < content.length; position += CHUNK_BYTES) {
          const bytes = content.subarray(position, position + CHUNK_BYTES);
          await insertRows(this, writer, [{ fileId, variant, position, bytes }]);
        }
      }
    }
  };

  /** One statement, so a file that is being replaced is never half old and half new. */
  async read(
    store: Store,
    file: Sql,
    variant: string,
    alsoRead: readonly string[] = [],
  ): Promise<{ row: Row; content: Uint8Array } | null> {
    const columns = [this.at('position'), this.at('bytes')];
    const rows = await store.select<Row & Chunk>(this.files, {
      columns: joined([...columns, ...alsoRead.map((name) => this.files.at(name))], ', '),
      joins: sql`JOIN ${this.sql} ON ${this.at('fileId')} = ${this.files.at('id')}`,
      where: [file, sql`${this.at('variant')} = ${variant}`],
    });
    // Sorted here, because blobs overflow MySQL's sort buffer.
    const [row] = rows.sort((a, b) => a.position - b.position);
    return row ? { row, content: Buffer.concat(rows.map(({ bytes }) => bytes)) } : null;
  }
}
