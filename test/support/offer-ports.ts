import { anything, capture, instance, verify, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { anOpening } from '../fakers/sharing.js';
import { contextInAccount } from './callers.js';
import { mockPort } from './mocks.js';

/** A handler that offers an animal, with its ports. Only Kim can be introduced. */
export function offering(Handler, callerId = 'kim') {
  const [introductions, offers, unitOfWork] = [mockPort(), mockPort(), mockPort()];
  const introduction = { senderName: 'Kim', animalName: 'Mabel', timeZone: 'Europe/Paris' };
  when(introductions.by('kim')).thenResolve(introduction);
  when(offers.extend(anything(), anything())).thenCall((_, { email, withTerms }) => ({
    offer: withTerms({ ...anOpening(), email }),
    token: 'secret',
  }));
  const ports = [mockPort(), introductions, offers, unitOfWork].map((port) => instance(port));
  const handler = new Handler(...ports, contextInAccount(callerId, 'ours'));
  const letter = () => capture(offers.extend).last()[1].lines.join(' ');
  return { handler, offers, unitOfWork, letter };
}

export function describeRevoke(Handler, idField, notFound) {
  describe(Handler.name, () => {
    it('revokes the offer that is named, and saves', async () => {
      const [repository, offers, unitOfWork] = [instance(mockPort()), mockPort(), mockPort()];
      const handler = new Handler(repository, instance(offers), instance(unitOfWork));

      expect(await handler.execute({ [idField]: 'one' })).toEqual(success());
      verify(unitOfWork.saveChanges()).calledAfter(offers.revoke(repository, 'one', notFound));
    });
  });
}
