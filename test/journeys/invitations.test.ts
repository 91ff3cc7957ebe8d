import { readFileSync } from 'node:fs';
import { fakeEmail } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { mailTo } from '../support/mail.js';
import { sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';
import { addMember, invite } from '../support/teams.js';

const sql = (text, values) => query(sharedService().env, text, values);
const listOf = ({ api, accountId }) => allPages(api.listInvitations, { accountId, limit: 1 });

async function invited() {
  const [owner, guest] = await Promise.all([signUp(), signUp()]);
  const { id: invitationId, token } = await invite(owner, ` ${guest.email.toUpperCase()} `);
  const accept = async (who = guest, presented = token) => {
    const { status, body } = await who.api.acceptInvitation({ token: presented });
    return status === 200 ? body.role : `${status} ${body.code}`;
  };
  return { owner, guest, invitationId, token, accept };
}

it('works only for its email, and stays good for them', async () => {
  const { owner, guest, accept } = await invited();

  expect(await accept(await signUp())).toBe('403 offer.wrong_email');
  expect(await accept(owner)).toBe('403 offer.wrong_email');
  expect(await accept(guest, 'made up')).toBe('404 offer.not_found');
  expect(await accept()).toBe('editor');
});

it('works once, however many try at once', async () => {
  const { owner, invitationId, accept } = await invited();

  const outcomes = await Promise.all(Array.from({ length: 5 }, () => accept()));

  expect(outcomes.filter((outcome) => outcome === 'editor')).toHaveLength(1);
  expect(await accept()).toBe('409 offer.used');
  expect(await listOf(owner)).toEqual([]);
  expect(await ok(owner.api.getInvitation({ invitationId }))).toMatchObject({ status: 'accepted' });
  expect((await owner.api.revokeInvitation({ invitationId })).body.code).toBe('offer.used');
});

it('is gone once revoked, and its token says why', async () => {
  const { owner, invitationId, accept } = await invited();

  await ok(owner.api.revokeInvitation({ invitationId }));

  expect(await accept()).toBe('409 offer.revoked');
  expect(await listOf(owner)).toEqual([]);
  expect((await owner.api.getInvitation({ invitationId })).status).toBe(404);
  expect((await owner.api.revokeInvitation({ invitationId })).status).toBe(404);
});

it('is void while whoever sent it is no owner', async () => {
  const { owner, accept } = await invited();
  const { api } = await addMember(owner, 'owner');
  const sender = { accountId: owner.accountId, userId: (await ok(owner.api.getMe())).id };

  await ok(api.updateMember({ ...sender, role: 'editor' }));
  expect(await accept()).toBe('409 offer.void');
  await ok(api.removeMember(sender));
  expect(await accept()).toBe('409 offer.void');
});

it('expires', async () => {
  const { owner, invitationId, accept } = await invited();
  const justNow = new Date(Date.now() - 1).toISOString();

  await sql('UPDATE invitations SET expiresAt = ? WHERE id = ?', [justNow, invitationId]);

  expect(await accept()).toBe('409 offer.expired');
  expect(await listOf(owner)).toMatchObject([{ status: 'expired' }]);
});

it('is replaced by a later one, even by several at once', async () => {
  const { owner, guest, accept } = await invited();
  const other = await invite(owner);

  const later = await Promise.all([1, 2, 3].map(() => invite(owner, guest.email, 'viewer')));

  const listed = await listOf(owner);
  expect(listed.map(({ email }) => email)).toEqual([guest.email, other.email]);
  expect(await accept()).toBe('409 offer.revoked');
  expect(await accept(guest, later.find(({ id }) => id === listed[0].id).token)).toBe('viewer');
});

it('is refused for a member, and for a role that members cannot have', async () => {
  const owner = await signUp();
  const { email } = await addMember(owner, 'viewer');
  const send = (body) => owner.api.createInvitation({ accountId: owner.accountId, ...body });

  expect((await send({ email, role: 'owner' })).body.code).toBe('member.exists');
  const bad = await send({ email: 'a@example.org\r\nBcc: b@example.org', role: 'carer' });
  expect(Object.keys(bad.body.errors).sort()).toEqual(['email', 'role']);
});

it("mails users' text as plain text", async () => {
  const name = 'Zoë 🐈 <script>=1+1\r\nBcc: eve@example.org';
  const [owner, email] = [await signUp({ name }), fakeEmail()];

  const { token } = await invite(owner, email);

  const mail = await mailTo(email);
  const shown = 'Zoë 🐈 <script>=1+1 Bcc: eve@example.org';
  expect(mail.subject).toBe(`Your invitation to join ${shown} on Petfolio`);
  expect(mail.text).toContain(`${shown} (${owner.email}) has invited you`);
  expect(mail).toMatchObject({
    html: false,
    link: `http://localhost:3000/invitations/accept?token=${token}`,
  });
  expect(mail.headers.has('bcc')).toBe(false);
});

it('keeps its token nowhere but in the mail, whose place the log gives', async () => {
  const owner = await signUp();
  const input = { accountId: owner.accountId, email: fakeEmail(), role: 'viewer' };
  const { body, headers } = await owner.api.createInvitation(input);
  const requestId = headers.get('x-request-id');

  const delivery = await eventually(async () => {
    const [row] = await sql('SELECT * FROM outbox WHERE requestId = ?', [requestId]);
    expect(row).toMatchObject({ status: 'delivered', accountId: owner.accountId });
    return row;
  });

  const stored = await sql('SELECT * FROM invitations WHERE id = ?', [body.id]);
  const log = readFileSync(sharedService().logFile, 'utf8');
  expect(`${JSON.stringify([delivery, stored])}${log}`.includes(body.token)).toBe(false);
  const lines = log.split('\n').filter((line) => line.includes(requestId));
  const { file } = lines.map((line) => JSON.parse(line)).find((line) => line.file);
  expect(readFileSync(file, 'utf8').split('\r\n')).toContain(body.token);
});
