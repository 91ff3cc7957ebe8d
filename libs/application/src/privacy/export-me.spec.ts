import { anything, instance, when } from 'ts-mockito';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure } from '#domain/kernel/result';
import { NOW } from '#test/fakers/entities';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import type { UserReadModel } from '../identity/user-read-model.js';
import type { AccountExport } from './account-export.js';
import { ExportMeHandler } from './export-me.js';
import { JsonStream } from './json-stream.js';
import type { PersonalDataReadModel } from './personal-data-read-model.js';

const pageOf = (items, nextCursor = null) => ({ items, nextCursor });

function exportOf(user) {
  const [users, data] = [mockPort<UserReadModel>(), mockPort<PersonalDataReadModel>()];
  const [accounts, context] = [mockPort<AccountExport>(), mockPort<RequestContext>()];
  const roles = { own: 'owner', gone: 'owner', joined: 'editor' };
  const ties = Object.entries(roles).map(([accountId, role]) => ({ scope: { accountId, role } }));
  when(context.runAs(anything(), anything())).thenCall((_, work) => work());
  when(context.runWithin(anything(), anything())).thenCall((_, work) => work());
  when(users.get(anything())).thenResolve(user);
  when(data.ties()).thenResolve(ties as never);
  when(data.offers()).thenResolve([]);
  when(data.identities(anything())).thenResolve(pageOf([]));
  when(data.reminders(anything())).thenResolve(pageOf([]));
  when(data.signIns(anything())).thenResolve(pageOf([{ id: 'sign-in' }]));
  when(data.activity(anything())).thenCall(({ cursor }) =>
    cursor === 'more' ? pageOf([{ n: 3 }]) : pageOf([{ n: 1 }, { n: 2 }], 'more'),
  );
  when(accounts.of(anything())).thenCall(({ accountId: id }) =>
    id === 'gone' ? null : JsonStream.ofObject({ id }),
  );
  return new ExportMeHandler(
    instance(users),
    instance(data),
    instance(accounts),
    instance(context),
    fixedClock(),
  ).execute();
}

describe('ExportMeHandler', () => {
  it('streams every page as one document, with only the accounts that the user owns', async () => {
    const result = await exportOf({ name: 'Kim "K"' });

    let text = '';
    for await (const part of result['value'].content) text += part;
    expect(JSON.parse(text)).toEqual({
      exportedAt: NOW.toISOString(),
      user: { name: 'Kim "K"' },
      identities: [],
      signIns: [{ id: 'sign-in' }],
      reminders: [],
      offers: [],
      activity: [{ n: 1 }, { n: 2 }, { n: 3 }],
      ownedAccounts: [{ id: 'own' }],
    });
  });

  it('refuses a user who has gone', async () => {
    expect(await exportOf(null)).toEqual(failure(IdentityErrors.tokenInvalid));
  });
});
