import type { Import, ImportState } from '#domain/imports/import';
import { ImportErrors } from '#domain/imports/import-errors';
import type { ImportRepository } from '#domain/imports/import-repository';
import { DomainError } from '#domain/kernel/problem';
import { Field } from '../../fields/field.js';
import * as is from '../../fields/kinds.js';

/** Names an import, and the worker's turn at it. */
export class TurnFields {
  @Field(is.id) readonly accountId!: string;
  @Field(is.id) readonly importId!: string;
  @Field(is.integer()) readonly turn!: number;
}

/** What each step answers with, so that the worker knows what comes next. */
export type Standing = Readonly<ImportState>;

/**
 * Loads the import and renews its lease. Its update is staged first, so of two workers the later
 * loses on the import's version before it has written anything else.
 */
export async function holdImport(
  imports: ImportRepository,
  { importId, turn }: TurnFields,
  now: Date,
): Promise<Import> {
  const run = await imports.find(importId);
  if (!run) throw new DomainError(ImportErrors.notFound);
  run.hold(turn, now);
  imports.update(run);
  return run;
}
