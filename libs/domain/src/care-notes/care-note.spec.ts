import { aCareNote } from '#test/fakers/care-entities';
import { refusedFields } from '#test/support/rules';

it('refuses a blank note, and a topic that it does not know', () => {
  expect(refusedFields(() => aCareNote({ text: ' ' }))).toEqual(['text']);
  expect(refusedFields(() => aCareNote().change({ topic: 'gossip' }))).toEqual(['topic']);
});
