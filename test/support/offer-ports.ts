import { anything, capture, instance, when } from 'ts-mockito';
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
