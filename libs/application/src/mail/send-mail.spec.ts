import { instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import { pauseAfter } from '../events/back-off.js';
import type { MailTransport } from './mail-transport.js';
import { SendMailHandler } from './send-mail.js';

describe('SendMailHandler', () => {
  it("sends under the event's id, and fails when sending does", async () => {
    const [transport, data] = [mockPort<MailTransport>(), { to: 'sam@example.org' }];
    when(transport.send('event', data)).thenReject(new Error('No answer'));

    const sending = new SendMailHandler(instance(transport)).handle({ id: 'event', data });

    await expect(sending).rejects.toThrow('No answer');
  });

  it('is ready when the mail server is', () => {
    const transport = mockPort<MailTransport>();
    when(transport.isReady()).thenReturn(false, true);
    const handler = new SendMailHandler(instance(transport));

    expect([handler.isReady(), handler.isReady()]).toEqual([false, true]);
  });

  it('outlasts an outage of two days, even with the shortest pauses', () => {
    const handler = new SendMailHandler(instance(mockPort<MailTransport>()));
    let waitedMs = 0;

    for (let attempts = 1; attempts < handler.maxAttempts; attempts++) {
      waitedMs += pauseAfter(attempts, new Error('No answer'), handler, 0);
    }

    expect(waitedMs).toBeGreaterThan(48 * 60 * 60_000);
  });
});
