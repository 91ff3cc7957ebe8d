import type { MigrationInterface, QueryRunner } from 'typeorm';
import { Schema } from './schema.js';

/** A subclass's name ends in the timestamp that orders it. Once released, it is never edited. */
export abstract class Migration implements MigrationInterface {
  protected abstract change(schema: Schema): Promise<void>;

  up(runner: QueryRunner): Promise<void> {
    return this.change(new Schema(runner));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. To go back, restore a backup.'));
  }
}
