import { Entity } from '#domain/kernel/entity';
import { NOW } from '#test/fakers/entities';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from './mapping.js';

class Collar extends Entity {}

class CollarDto {
  @Field(is.string) label!: string;
  @Nullable(is.string) tag!: string | null;
  @Field(is.boolean) worn!: boolean;
  @Field(is.listOf(is.string)) bells!: string[];
  @Field(is.instant) boughtAt!: string;
}

describe('mapping', () => {
  it('copies the declared fields and no others, keeping null and false', () => {
    const toDto = mapping(Collar, CollarDto, { label: ({ id }) => `Collar ${id}` });
    const state = { tag: null, worn: false, bells: [] };

    const dto = toDto(new Collar({ id: '7', secret: 'a hash', boughtAt: NOW, ...state }));

    expect(dto).toEqual({ label: 'Collar 7', boughtAt: '2026-03-14T09:30:00.000Z', ...state });
  });
});
