import { NOW } from '#test/fakers/entities';
import { defineEvent } from './domain-event.js';
import { Entity } from './entity.js';

const Filled = defineEvent<{ food: string }>('bowl.filled');

class Bowl extends Entity<{ id: string; food: string }> {
  fill(food: string) {
    this.apply({ food });
    this.raise(Filled({ food }));
  }
}

describe('Entity', () => {
  it('does not alter a snapshot that it has given', () => {
    const bowl = new Bowl({ id: 'b', food: 'hay' });
    const before = bowl.snapshot();

    bowl.fill('fish');
    bowl.markSaved({ version: 1, createdAt: NOW, updatedAt: NOW });

    expect(before).toMatchObject({ food: 'hay', version: 0 });
    expect(bowl.snapshot()).toMatchObject({ id: 'b', food: 'fish', version: 1, createdAt: NOW });
  });

  it('hands over each event once', () => {
    const bowl = new Bowl({ id: 'b', food: 'hay' });

    bowl.fill('fish');

    expect(bowl.pullEvents()).toEqual([{ type: 'bowl.filled', data: { food: 'fish' } }]);
    expect(bowl.pullEvents()).toEqual([]);
  });
});
