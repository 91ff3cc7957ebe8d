import { instance, mock, when } from 'ts-mockito';
import type { Clock } from '#application/context/clock';
import { NOW, TODAY } from '../fakers/entities.js';

/** A ts-mockito mock that is safe to await: a plain one answers to `then`, like a promise. */
export function mockPort<T>(): T {
  const port = mock<T>();
  when(port['then']).thenReturn(undefined);
  return port;
}

export function fixedClock(now = NOW, today = TODAY): Clock {
  const clock = mockPort<Clock>();
  when(clock.now()).thenReturn(now);
  when(clock.today()).thenReturn(today);
  return instance(clock);
}
