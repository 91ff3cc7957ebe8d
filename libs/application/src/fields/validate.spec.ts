import { plainToInstance } from 'class-transformer';
import { PatchOf } from '../mediator/request.js';
import { Clearable, Field, Optional } from './field.js';
import * as is from './kinds.js';
import { instanceFrom, validate } from './validate.js';

class Portion {
  @Field(is.integer()) grams!: number;
}

class Meal {
  @Field(is.object(Portion)) portion!: Portion;
  @Optional(is.listOf(is.object(Portion))) extras?: Portion[];
  @Optional(is.boolean) dryRun?: boolean;
  @Clearable(is.id) bowlId?: string | null;
}

class ChangeMeal extends PatchOf(Meal)<string> {}

const portion = { grams: 1 };
const faultsIn = (plain, shape = Meal) => validate(instanceFrom(shape, plain));

describe('validate', () => {
  it('accepts absence and null only where they are declared', () => {
    expect(faultsIn({ portion, bowlId: null })).toEqual({});
    expect(faultsIn({ dryRun: null })).toEqual({
      portion: ['is required'],
      dryRun: ['must not be null'],
    });
  });

  it('lets a patch leave out a required field, but not clear it', () => {
    expect(faultsIn({}, ChangeMeal)).toEqual({});
    expect(faultsIn({ portion: null }, ChangeMeal)).toEqual({ portion: ['must not be null'] });
  });

  it.each([[[]], [[portion]], ['lots']])('refuses %j for a nested object', (value) => {
    expect(faultsIn({ portion: value })).toEqual({ portion: ['must be an object'] });
  });

  it('names nested and unknown fields by their paths, all at once', () => {
    const plain = { portion: { grams: '1', salt: 1 }, extras: [portion, {}], constructor: 1 };

    expect(faultsIn(plain)).toEqual({
      'portion.grams': ['must be a number'],
      'portion.salt': ['is not a known field'],
      'extras.1.grams': ['is required'],
      constructor: ['is not a known field'],
    });
  });

  it.each([
    [{ portion: {} }, ['portion.grams']],
    [{ portion: { grams: 1, salt: 1, sugar: 1 } }, ['portion.salt', 'portion.sugar']],
  ])('finds the only faults of %j', (plain, paths) => {
    expect(Object.keys(faultsIn(plain))).toEqual(paths);
  });

  it('does not look inside an object that is cleared, or a list of plain values', () => {
    class Snack {
      @Field(is.object(Portion)) portion!: Portion;
      @Clearable(is.object(Portion)) treat?: Portion | null;
      @Field(is.listOf(is.name)) brands!: string[];
    }

    expect(faultsIn({ portion, treat: null, brands: ['Purr'] }, Snack)).toEqual({});
  });

  it('takes "false" as false from a URL, but not from JSON', () => {
    expect(plainToInstance(Meal, { dryRun: 'false' }).dryRun).toBe(false);
    expect(faultsIn({ portion, dryRun: 'false' })).toEqual({ dryRun: ['must be true or false'] });
  });

  it('gives an id one spelling', () => {
    expect(instanceFrom(Meal, { bowlId: 'ABC' }).bowlId).toBe('abc');
  });
});
