import { fakeDose, fakeRoutine } from '../fakers/care.js';
import { fakeWeighing } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { fullRecord } from '../support/full-record.js';
import { expectProblem } from '../support/http.js';
import { animalsOf, importFile } from '../support/imports.js';
import { mailTo } from '../support/mail.js';
import { sharedService, signUp } from '../support/people.js';
import { expectInStep, listedIn, replicaOf } from '../support/replica.js';
import * as sharing from '../support/sharing.js';
import { query } from '../support/storage.js';
import { addMember } from '../support/teams.js';

const { acceptTransfer, addSitter, handOver, offerShare, offerTransfer } = sharing;
const recordsOf = (listed) =>
  Object.entries(listed).filter(([key]) => !/^(account|member|animal) /.test(key));

it('moves an animal with its records, files and history, and no email', async () => {
  const { owner, weigh, animalId, medicationId, documentId, weightId } = await fullRecord();
  const [adopter, sitter] = [await signUp(), await addSitter(owner, animalId)];
  await ok(sitter.api.recordDose({ medicationId, ...fakeDose({ date: '2025-03-16' }) }));
  await ok(weigh(sitter));
  const [oldReplica, newReplica] = [replicaOf(owner), replicaOf(adopter)];
  await Promise.all([oldReplica.catchUp(), newReplica.catchUp()]);
  await ok(owner.api.deleteWeight({ weightId }));
  const records = recordsOf(await listedIn(owner));
  const history = await allPages(owner.api.getHistory, { animalId });
  const files = ({ api }) =>
    Promise.all([ok(api.getPhoto({ animalId })), ok(api.downloadDocument({ documentId }))]);
  const contents = await files(owner);

  const animal = await handOver(owner, animalId, adopter);

  expect(animal).toMatchObject({ accountId: adopter.accountId, role: 'owner', hasPhoto: true });
  const listed = await listedIn(adopter);
  expect(recordsOf(listed)).toEqual(records);
  expect(await files(adopter)).toEqual(contents);
  const [move, ...earlier] = await allPages(adopter.api.getHistory, { animalId });
  expect(move).toMatchObject({ action: 'transferred', by: { id: adopter.userId } });
  expect(earlier).toEqual(history.map((entry) => ({ ...entry, sequence: expect.any(Number) })));

  const mail = await mailTo(adopter.email, /is handing/);
  const seen = [listed, earlier, await newReplica.catchUp(), mail.text];
  for (const list of ['listShares', 'listTransfers']) {
    expect(await allPages(adopter.api[list], { animalId })).toEqual([]);
  }
  for (const former of [owner, sitter]) {
    expect(JSON.stringify(seen)).not.toContain(former.email);
    expectProblem(await former.api.getAnimal({ animalId }), 404, 'animal.not_found');
  }

  await expectInStep(newReplica, adopter);
  await expectInStep(oldReplica, owner);
  const left = await query(
    sharedService().env,
    'SELECT DISTINCT action, fields, userId FROM changes WHERE accountId = ? AND animalId = ?',
    [owner.accountId, animalId],
  );
  expect(left).toEqual([{ action: 'deleted', fields: '{}', userId: null }]);
});

it('keeps an animal that has moved out of reach of imports that knew it', async () => {
  const [owner, adopter] = await Promise.all([signUp(), signUp()]);
  const sheet = (name, weight) =>
    `ID,Name,Species,Date,Weight\n17,${name},cat,2024-01-31,${weight}`;
  await importFile(owner, sheet('Miso', '4 kg'));
  const [{ id: animalId }] = await animalsOf(owner);
  const moved = await handOver(owner, animalId, adopter);

  const again = await importFile(owner, sheet('Tofu', '5 kg'));
  const repeated = await importFile(owner, sheet('Tofu', '5 kg'));

  expect(again).toMatchObject({ status: 'done', animalsCreated: 1, weightsCreated: 1 });
  expect(repeated).toMatchObject({ status: 'done', animalsCreated: 0, weightsCreated: 0 });
  expect(await animalsOf(adopter)).toEqual([moved]);
});

describe('a transfer', () => {
  let owner, adopter, animalId, offer;
  beforeEach(async () => {
    [owner, adopter] = await Promise.all([signUp(), signUp()]);
    const details = { name: null, reference: 'A-1', microchip: '985112003456789' };
    animalId = (await owner.addAnimal(details)).id;
    offer = await offerTransfer(owner, animalId, adopter.email);
  });

  it('changes nothing when the microchip clashes, and can then be accepted again', async () => {
    const twin = await adopter.addAnimal({ microchip: '985 112 003 456 789' });
    const sitter = await addSitter(owner, animalId);
    const feeds = () => Promise.all([owner, adopter].map((user) => replicaOf(user).catchUp()));
    const before = await feeds();

    expectProblem(await acceptTransfer(adopter, offer), 409, 'animal.microchip_taken');

    expect(await feeds()).toEqual(before);
    await ok(sitter.api.getAnimal({ animalId }));
    await ok(adopter.api.deleteAnimal({ animalId: twin.id }));
    expect(await ok(acceptTransfer(adopter, offer))).toMatchObject({ reference: 'A-1' });
  });

  it('drops a reference that clashes', async () => {
    await adopter.addAnimal({ reference: 'A-1' });

    expect(await ok(acceptTransfer(adopter, offer))).toMatchObject({
      name: 'A-1',
      reference: null,
    });
  });

  it('goes only into another account that the addressee owns', async () => {
    const other = await signUp();
    const into = ({ accountId }) => acceptTransfer({ ...adopter, accountId }, offer);

    expectProblem(await acceptTransfer(other, offer), 403, 'offer.wrong_email');
    expectProblem(await into(other), 404, 'account.not_found');
    await addMember(other, 'editor', adopter);
    expectProblem(await into(other), 403, 'access.forbidden');
    await addMember(owner, 'owner', adopter);
    expectProblem(await into(owner), 409, 'transfer.same_account');
  });

  it('is void once the animal is deleted', async () => {
    await ok(owner.api.deleteAnimal({ animalId }));

    expectProblem(await acceptTransfer(adopter, offer), 409, 'offer.void');
  });

  it('is void once whoever offered it is no owner', async () => {
    const { api } = await addMember(owner, 'owner');
    await ok(
      api.updateMember({ accountId: owner.accountId, userId: owner.userId, role: 'editor' }),
    );

    expectProblem(await acceptTransfer(adopter, offer), 409, 'offer.void');
  });

  it('ends every other offer and share, even if the animal comes back', async () => {
    const sitter = await addSitter(owner, animalId);
    const rival = await offerTransfer(owner, animalId, sitter.email);
    const { token } = await offerShare(owner, animalId, { email: sitter.email });
    await ok(acceptTransfer(adopter, offer));
    await handOver(adopter, animalId, owner);

    expectProblem(await acceptTransfer(adopter, offer), 409, 'offer.used');
    expectProblem(await acceptTransfer(sitter, rival), 409, 'offer.revoked');
    expectProblem(await sitter.api.acceptShare({ token }), 409, 'offer.revoked');
    expectProblem(await sitter.api.getAnimal({ animalId }), 404, 'animal.not_found');
    const history = await allPages(owner.api.getHistory, { animalId });
    expect(history.map(({ action }) => action)).toEqual(['transferred', 'transferred', 'created']);
    for (const user of [owner, adopter]) await expectInStep(replicaOf(user), user);
  });

  it('has one winner when two people accept at once', async () => {
    const rival = await signUp();
    const other = await offerTransfer(owner, animalId, rival.email);

    const answers = await Promise.all([
      acceptTransfer(adopter, offer),
      acceptTransfer(rival, other),
    ]);

    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  it('leaves no weight behind that is recorded meanwhile', async () => {
    const weigh = () => owner.api.recordWeight({ animalId, ...fakeWeighing() });
    async function weighUntilRefused() {
      const ids = [];
      let answer;
      while ((answer = await weigh()).status === 201) ids.push(answer.body.id);
      expectProblem(answer, 404, 'animal.not_found');
      return ids;
    }

    const weighing = Promise.all(Array.from({ length: 4 }, weighUntilRefused));
    await ok(weigh().then(() => acceptTransfer(adopter, offer)));
    const recorded = (await weighing).flat();

    const moved = await allPages(adopter.api.listWeights, { animalId });
    expect(moved).toHaveLength(recorded.length + 1);
    for (const user of [owner, adopter]) await expectInStep(replicaOf(user), user);
  });

  it('takes its care from one cached agenda to the other', async () => {
    await ok(owner.api.addRoutine({ animalId, ...fakeRoutine() }));
    const due = async ({ api, accountId }) =>
      (await allPages(api.getAccountAgenda, { accountId })).length;
    expect([await due(owner), await due(adopter)]).toEqual([1, 0]);

    await ok(acceptTransfer(adopter, offer));

    expect([await due(owner), await due(adopter)]).toEqual([0, 1]);
  });

  it('does not repeat an answer about the animal to the old account', async () => {
    const weighing = { animalId, ...fakeWeighing() };
    const weigh = () => owner.api.recordWeight(weighing, { headers: { 'Idempotency-Key': 'k' } });
    await ok(weigh());
    await ok(acceptTransfer(adopter, offer));

    expectProblem(await weigh(), 404, 'animal.not_found');
  });
});
