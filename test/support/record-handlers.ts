// What the handlers of every kind of record must do. Each kind's own rules have their own specs.
import { anything, capture, instance, verify, when } from 'ts-mockito';
import { RecordWriter } from '#application/records/record-writer';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { anAnimal } from '../fakers/entities.js';
import { fixedClock, mockPort } from './mocks.js';

/** `readsBack` is for a handler that answers from its read model. */
function writing(Handler, { readsBack = false } = {}) {
  const [animals, records, readModel, unitOfWork] = Array.from({ length: 4 }, () => mockPort());
  const writer = new RecordWriter(instance(animals), instance(unitOfWork));
  const ports = readsBack ? [instance(records), instance(readModel)] : [instance(records)];
  const handler = new Handler(...ports, writer, fixedClock());
  return { animals, records, readModel, unitOfWork, handler };
}

export function describeAdd(Handler, details, options = {}) {
  describe(Handler.name, () => {
    it.each([
      ['a new id', undefined, 'new-id'],
      ['the id that the client chose', 'chosen', 'chosen'],
    ])('saves it for the animal, under %s', async (_name, id, expectedId) => {
      const { animals, records, readModel, unitOfWork, handler } = writing(Handler, options);
      const animal = anAnimal();
      const saved = () => capture(records.add).last()[0].snapshot();
      when(animals.find(animal.id)).thenResolve(animal);
      when(records.nextId()).thenReturn('new-id');
      when(readModel.get(expectedId)).thenCall(saved);

      const result = await handler.execute({ animalId: animal.id, id, ...details });

      expect(result.value).toMatchObject({ id: expectedId, animalId: animal.id, ...details });
      expect(saved()).toMatchObject({ ...animal.keys, ...details });
      verify(unitOfWork.saveChanges()).calledAfter(records.add(anything()));
    });

    it('fails for an animal that is not there', async () => {
      const { unitOfWork, handler } = writing(Handler, options);

      expect(await handler.execute({ animalId: 'gone', ...details })).toEqual(
        failure(AnimalErrors.notFound),
      );
      verify(unitOfWork.saveChanges()).never();
    });
  });
}

function itFailsWhenGone(Handler, idField, notFound, options = {}) {
  it('fails for one that is not there', async () => {
    const { unitOfWork, handler } = writing(Handler, options);

    expect(await handler.execute({ [idField]: 'gone' })).toEqual(failure(notFound));
    verify(unitOfWork.saveChanges()).never();
  });
}

export function describeUpdate(Handler, idField, notFound, record, changes, options = {}) {
  describe(Handler.name, () => {
    it('changes only the fields that are named', async () => {
      const { records, readModel, unitOfWork, handler } = writing(Handler, options);
      const before = record.snapshot();
      when(records.find(record.id)).thenResolve(record);
      when(readModel.get(record.id)).thenCall(() => record.snapshot());

      const result = await handler.execute({ [idField]: record.id, ...changes });

      expect(result.value).toMatchObject({ id: record.id, ...changes });
      expect(record.snapshot()).toEqual({ ...before, ...changes });
      verify(unitOfWork.saveChanges()).calledAfter(records.update(record));
    });

    itFailsWhenGone(Handler, idField, notFound, options);
  });
}

export function describeDelete(Handler, idField, notFound, record) {
  describe(Handler.name, () => {
    it('removes it', async () => {
      const { records, unitOfWork, handler } = writing(Handler);
      when(records.find(record.id)).thenResolve(record);

      expect(await handler.execute({ [idField]: record.id })).toEqual(success());
      verify(unitOfWork.saveChanges()).calledAfter(records.remove(record));
    });

    itFailsWhenGone(Handler, idField, notFound);
  });
}

export function describeGet(Handler, idField, notFound) {
  describe(Handler.name, () => {
    const readModel = mockPort();
    const get = (id) => new Handler(instance(readModel)).execute({ [idField]: id });
    when(readModel.get('there')).thenResolve({ id: 'there' });

    it('answers with it', async () => {
      expect(await get('there')).toEqual(success({ id: 'there' }));
    });

    it('fails when it has just gone', async () => {
      expect(await get('gone')).toEqual(failure(notFound));
    });
  });
}

export function describeList(Handler, idField = 'animalId', method = 'list') {
  describe(Handler.name, () => {
    it('answers with the page that was asked for', async () => {
      const readModel = mockPort();
      const query = { [idField]: 'parent', limit: 1, cursor: 'here' };
      const page = { items: [{ id: 'one' }], nextCursor: 'next' };
      when(readModel[method]('parent', query)).thenResolve(page);

      expect(await new Handler(instance(readModel)).execute(query)).toEqual(success(page));
    });
  });
}
