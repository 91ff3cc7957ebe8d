import { fakeAnimal, fakeEmail } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { mailTo } from '../support/mail.js';
import { sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';
import { addMember, invite } from '../support/teams.js';

const ifMatch = ({ headers }) => ({ headers: { 'If-Match': headers.get('etag') } });
const refusal = (status, code) => ({ status, body: { code } });

async function teamWith(role) {
  const owner = await signUp();
  const member = await addMember(owner, role);
  const { accountId } = owner;
  return { owner, member, accountId, key: { accountId, userId: member.userId } };
}

function ownersOf(accountId) {
  const sql = "SELECT userId FROM members WHERE accountId = ? AND role = 'owner'";
  return query(sharedService().env, sql, [accountId]);
}

it('takes someone from an invitation in the mail to editor, to viewer, and out', async () => {
  const [owner, email] = [await signUp(), fakeEmail()];
  const { accountId } = owner;
  await invite(owner, email, 'editor');
  const { token } = await mailTo(email, /invitation/);
  const { api, userId, name } = await signUp({ email });

  const member = await ok(api.acceptInvitation({ token }));
  expect(member).toMatchObject({ id: userId, userId, accountId, role: 'editor', name, email });
  expect((await ok(api.getMe())).accounts).toContainEqual(
    expect.objectContaining({ id: accountId, role: 'editor' }),
  );
  const { id: animalId } = await ok(api.createAnimal({ accountId, ...fakeAnimal() }));

  await ok(owner.api.updateMember({ accountId, userId, role: 'viewer' }));
  expect(await ok(api.getAnimal({ animalId }))).toMatchObject({ role: 'viewer' });
  expect((await api.updateAnimal({ animalId, name: 'Mine' })).status).toBe(403);

  await ok(owner.api.removeMember({ accountId, userId }));
  expect((await api.getAnimal({ animalId })).status).toBe(404);
  expect((await api.listMembers({ accountId })).status).toBe(404);
  expect(await api.acceptInvitation({ token })).toMatchObject(refusal(409, 'offer.used'));

  const changes = await query(
    sharedService().env,
    "SELECT action, userId FROM changes WHERE accountId = ? AND type = 'member' AND resourceId = ? ORDER BY sequence",
    [accountId, userId],
  );
  expect(changes).toEqual([
    { action: 'created', userId },
    { action: 'updated', userId: owner.userId },
    { action: 'deleted', userId: owner.userId },
  ]);
});

it('lets anyone leave but the last owner, who may not step down either', async () => {
  const { owner, member, accountId, key } = await teamWith('viewer');
  const self = { accountId, userId: owner.userId };
  const lastOwner = refusal(409, 'member.last_owner');

  expect(await owner.api.removeMember(self)).toMatchObject(lastOwner);
  expect(await owner.api.updateMember({ ...self, role: 'editor' })).toMatchObject(lastOwner);
  expect((await member.api.removeMember(key)).status).toBe(204);
  expect(await owner.api.getMember(key)).toMatchObject(refusal(404, 'member.not_found'));
  expect((await member.api.getAccount({ accountId: member.accountId })).status).toBe(200);
});

it.each([
  ['remove each other', (by, other, key) => by.api.removeMember({ ...key, userId: other.userId })],
  ['both leave', (by, _, key) => by.api.removeMember({ ...key, userId: by.userId })],
  [
    'both step down',
    (by, _, key) => by.api.updateMember({ ...key, userId: by.userId, role: 'viewer' }),
  ],
])('keeps one owner when two %s at once', async (_name, act) => {
  for (const { owner, member, accountId, key } of await Promise.all(
    Array(4).fill('owner').map(teamWith),
  )) {
    const answers = await Promise.all([act(owner, member, key), act(member, owner, key)]);

    expect(answers.filter(({ status }) => status < 300)).toHaveLength(1);
    expect(await ownersOf(accountId)).toHaveLength(1);
  }
});

it('admits several people at once, and pages them', async () => {
  const owner = await signUp();

  const joined = await Promise.all(Array.from({ length: 6 }, () => addMember(owner, 'viewer')));

  const listed = await allPages(owner.api.listMembers, { accountId: owner.accountId, limit: 2 });
  expect(listed.map(({ email }) => email).sort()).toEqual(
    [owner, ...joined].map(({ email }) => email).sort(),
  );
});

it("holds If-Match against the one member, and leaves the account's alone", async () => {
  const { owner, accountId, key } = await teamWith('editor');
  const { api } = owner;
  const [account, member] = [await api.getAccount({ accountId }), await api.getMember(key)];
  await addMember(owner, 'viewer');

  const changed = await api.updateMember({ ...key, role: 'viewer' }, ifMatch(member));

  expect(changed).toMatchObject({ status: 200, body: { role: 'viewer', version: 2 } });
  expect((await api.updateMember({ ...key, role: 'owner' }, ifMatch(member))).status).toBe(412);
  expect((await api.removeMember(key, ifMatch(member))).status).toBe(412);
  expect((await api.removeMember(key, ifMatch(changed))).status).toBe(204);
  expect((await api.updateAccount({ accountId, name: 'Ours' }, ifMatch(account))).status).toBe(200);
});
