import { fakeDose, fakeMedication, fakeRoutine, fakeVisit } from '../fakers/care.js';
import { allPages, ok } from '../support/client.js';
import { atOnce, expectInvalid, expectProblem } from '../support/http.js';
import { mailTo } from '../support/mail.js';
import { signUp } from '../support/people.js';
import { addSitter, inHours, offerShare } from '../support/sharing.js';
import { addMember } from '../support/teams.js';

const dayIn = (days) => inHours(24 * days).slice(0, 10);
const sharedWith = ({ api }, limit?) => allPages(api.listSharedAnimals, { limit });

let owner, animalId;
beforeEach(async () => {
  owner = await signUp({ name: 'Kim', timeZone: 'UTC' });
  animalId = (await owner.addAnimal({ name: 'Mabel' })).id;
});

it('mails a link that works once, and only for its email', async () => {
  const [sitter, other] = await Promise.all([signUp(), signUp()]);
  const share = await offerShare(owner, animalId, { email: sitter.email });
  const { token, link } = await mailTo(sitter.email, /Kim has shared Mabel/);

  expect(link).toContain(`/shares/accept?token=${share.token}`);
  expectProblem(await sitter.api.getAnimal({ animalId }), 404, 'animal.not_found');
  expectProblem(await other.api.acceptShare({ token }), 403, 'offer.wrong_email');
  const answers = await atOnce(3, () => sitter.api.acceptShare({ token }));
  expect(answers.map(({ status }) => status)).toEqual([200, 409, 409]);
  expect(await ok(sitter.api.getAnimal({ animalId }))).toMatchObject({ role: 'carer' });
  expect(await allPages(owner.api.listShares, { animalId })).toEqual([answers[0].body]);
});

it('shows a sitter no other animal of the account', async () => {
  const { api } = await addSitter(owner, animalId);

  const answer = await api.getAnimal({ animalId: (await owner.addAnimal()).id });

  expectProblem(answer, 404, 'animal.not_found');
});

it('names the carer who gave a dose, and lets them undo it', async () => {
  const { id: medicationId } = await ok(owner.api.addMedication({ animalId, ...fakeMedication() }));
  const { api, userId: id, name } = await addSitter(owner, animalId);

  const dose = await ok(api.recordDose({ medicationId, ...fakeDose() }));

  expect(dose.recordedBy).toEqual({ id, name });
  expect((await api.deleteDose({ doseId: dose.id })).status).toBe(204);
});

it.each([
  ['viewer', 'carer', 'carer'],
  ['editor', 'viewer', 'editor'],
])('makes a %s with a share as %s a %s', async (asMember, shared, role) => {
  await ok(owner.api.addRoutine({ animalId, ...fakeRoutine() }));
  const member = await addMember(owner, asMember);
  await addSitter(owner, animalId, { role: shared }, member);

  expect(await ok(member.api.getAnimal({ animalId }))).toMatchObject({ role });
  expect(await sharedWith(member)).toMatchObject([{ role }]);
  expect(await allPages(member.api.getMyAgenda, {})).toHaveLength(1);
});

it('lists each shared animal once, by name, while its window is open', async () => {
  const endsAt = inHours(5);
  const sitter = await addSitter(owner, animalId, { role: 'viewer', endsAt });
  await addSitter(owner, animalId, { endsAt: inHours(2) }, sitter);
  const others = { Zed: {}, Abe: {}, Later: { startsAt: inHours(1) } };
  for (const [name, terms] of Object.entries(others)) {
    await addSitter(owner, (await owner.addAnimal({ name })).id, terms, sitter);
  }

  expect(await sharedWith(sitter, 1)).toMatchObject([
    { name: 'Abe', sharedUntil: null, timeZone: 'UTC' },
    { ...(await ok(sitter.api.getAnimal({ animalId }))), role: 'carer', sharedUntil: endsAt },
    { name: 'Zed' },
  ]);
});

it("puts the care of the window's days on the sitter's agenda, until it is revoked", async () => {
  const unshared = (await owner.addAnimal()).id;
  await ok(owner.api.addRoutine({ animalId, ...fakeRoutine() }));
  await ok(owner.api.addRoutine({ animalId: unshared, ...fakeRoutine() }));
  await ok(owner.api.addVisit({ animalId, ...fakeVisit({ date: dayIn(-3) }) }));
  const window = { startsAt: `${dayIn(-1)}T12:00:00Z`, endsAt: `${dayIn(2)}T00:00:00Z` };
  const { api, share } = await addSitter(owner, animalId, window);
  const early = await addSitter(owner, animalId, { startsAt: inHours(24) });
  const week = { from: dayIn(-4), to: dayIn(4), limit: 2 };

  expect(await allPages(api.getMyAgenda, week)).toMatchObject(
    [-1, 0, 1].map((day) => ({ animalId, date: dayIn(day) })),
  );
  expect(await allPages(api.getMyAgenda, {})).toMatchObject([{ kind: 'routine' }]);
  expect(await allPages(early.api.getMyAgenda, week)).toEqual([]);

  await ok(owner.api.revokeShare({ shareId: share.id }));
  expect(await allPages(api.getMyAgenda, week)).toEqual([]);
  expect(await allPages(owner.api.listShares, { animalId })).toEqual([early.share]);
  expectProblem(await owner.api.revokeShare({ shareId: share.id }), 404, 'share.not_found');
});

it('is void while whoever offered it is no owner, unless it has been accepted', async () => {
  const [sitter, late] = [await addSitter(owner, animalId), await signUp()];
  const { token } = await offerShare(owner, animalId, { email: late.email });
  const { api } = await addMember(owner, 'owner');
  const offerer = { accountId: owner.accountId, userId: owner.userId };

  await ok(api.updateMember({ ...offerer, role: 'editor' }));
  expectProblem(await late.api.acceptShare({ token }), 409, 'offer.void');
  expect(await sharedWith(late)).toEqual([]);
  expect(await sharedWith(sitter)).toHaveLength(1);

  await ok(api.updateMember({ ...offerer, role: 'owner' }));
  expect((await late.api.acceptShare({ token })).status).toBe(200);
});

it('hides a deleted animal from its sitter until it is restored', async () => {
  const [sitter, late] = [await addSitter(owner, animalId), await signUp()];
  const { token } = await offerShare(owner, animalId, { email: late.email });
  await ok(owner.api.deleteAnimal({ animalId }));

  expect(await sharedWith(sitter)).toEqual([]);
  expectProblem(await sitter.api.restoreAnimal({ animalId }), 404, 'animal.not_found');
  expectProblem(await late.api.acceptShare({ token }), 409, 'offer.void');

  await ok(owner.api.restoreAnimal({ animalId }));
  expect(await sharedWith(sitter)).toHaveLength(1);
});

it.each([
  ['role', { role: 'owner' }],
  ['endsAt', { endsAt: inHours(-1) }],
  ['endsAt', { startsAt: inHours(2), endsAt: inHours(1) }],
  ['endsAt', { endsAt: '9999-12-31T23:59:59-12:00' }],
  ['startsAt', { startsAt: '2030-02-30T00:00:00Z' }],
  ['startsAt', { startsAt: '2030-02-03' }],
])('refuses a bad %s: %j', async (field, terms) => {
  const input = { animalId, email: 'sam@example.org', role: 'carer', ...terms };

  expectInvalid(await owner.api.createShare(input), field);
});
