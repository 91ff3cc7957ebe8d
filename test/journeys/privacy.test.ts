import { randomBytes, randomUUID } from 'node:crypto';
import { fakeDose } from '../fakers/care.js';
import { canvas, fakePdf } from '../fakers/files.js';
import { fakeEmail, fakeWeighing } from '../fakers/input.js';
import { allPages, clientFor, ok } from '../support/client.js';
import { animalsOf, importFile } from '../support/imports.js';
import { anonymous, sharedService, signUp } from '../support/people.js';
import { idTokenFrom, sharedIssuer } from '../support/provider.js';
import { expectInStep, replicaOf } from '../support/replica.js';
import { addSitter, handOver, offerShare, offerTransfer } from '../support/sharing.js';
import { query } from '../support/storage.js';
import { addMember, invite } from '../support/teams.js';
import { tablesHolding } from '../support/traces.js';
import { createWorld, ID_NAMES } from '../support/world.js';

// In lower case, so that a folded column holds it too.
const aRareName = () => `n${randomBytes(8).toString('hex')}`;
const keyed = () => ({ headers: { 'Idempotency-Key': randomUUID() } });
const refused = (status, code) => ({ status, body: { code } });
const holding = (...words) => tablesHolding(sharedService().env, words);
const erase = ({ api, password }) => api.eraseMe({ password });
const accountsOf = async ({ api }) => (await ok(api.exportMe())).ownedAccounts;

/** An account with one of everything that a fixture can make, a second member among them. */
async function fullWorld() {
  const world = await createWorld(await signUp({ name: aRareName() }));
  const { api, accountId } = world.owner;
  const ids: Record<string, string> = {};
  for (const name of ID_NAMES) ids[name] = await world.id(name);

  const { animalId } = ids;
  const names = [aRareName(), aRareName(), aRareName()];
  await ok(api.updateAnimal({ animalId, name: names[0] }));
  await ok(api.setPhoto({ animalId, file: await canvas().jpeg().toBuffer() }));
  await ok(api.addDocument({ animalId, file: Buffer.concat([fakePdf(), Buffer.from(names[0])]) }));
  const deleted = await ok(
    api.createAnimal({ accountId, name: names[1], species: 'dog' }, keyed()),
  );
  await ok(api.deleteAnimal({ animalId: deleted.id }));
  await ok(api.createAnimal({ accountId, reference: names[2], species: 'dog' }, keyed()));
  return { ...world.owner, ids, names, deletedId: deleted.id };
}

function giveDose({ api }, { medicationId }, date) {
  return ok(api.recordDose({ medicationId, ...fakeDose({ date }) }, keyed()));
}

describe('erasing a user', () => {
  it('leaves no trace in any table, and leaves everyone else whole', async () => {
    const [kim, sam, lee] = await Promise.all([fullWorld(), fullWorld(), fullWorld()]);
    await ok(kim.api.removeMember({ accountId: kim.accountId, userId: kim.ids.userId }));
    const second = await ok(kim.api.createAccount({ name: kim.name }, keyed()));
    await addSitter(kim, kim.ids.animalId, {}, sam);
    await addMember(sam, 'owner', kim);
    await invite({ ...kim, accountId: sam.accountId });
    await addSitter(lee, lee.ids.animalId, {}, kim);
    await Promise.all([invite(lee, kim.email), offerTransfer(lee, lee.ids.animalId, kim.email)]);
    await Promise.all([sam, lee].map(({ ids }) => giveDose(kim, ids, '2025-03-16')));
    const given = await kim.addAnimal();
    await handOver(kim, given.id, lee);
    await ok(kim.api.forgotPassword({ email: kim.email }));
    const words = [kim.email, kim.name, ...kim.names];
    const before = await Promise.all([sam, lee].map(accountsOf));
    expect(await holding(...words)).toEqual(
      expect.arrayContaining(['changes', 'document_chunks', 'idempotency_records', 'shares']),
    );

    expect((await erase(kim)).status).toBe(204);

    expect(await holding(...words)).toEqual([]);
    expect(await holding(kim.ids.animalId, second.id)).toEqual([]);
    const nameless = (key, value) =>
      key === 'recordedBy' && value.id === kim.userId ? null : value;
    expect(await Promise.all([sam, lee].map(accountsOf))).toEqual(
      JSON.parse(JSON.stringify(before), nameless),
    );
    for (const { accountId } of [sam, lee]) {
      const sql =
        'SELECT type, action FROM changes WHERE accountId = ? ORDER BY sequence DESC LIMIT 2';
      expect(await query(sharedService().env, sql, [accountId])).toEqual(
        expect.arrayContaining([
          { type: 'member', action: 'deleted' },
          { type: 'dose', action: 'updated' },
        ]),
      );
    }
  });

  it('leaves what they did in history and the feed, by nobody', async () => {
    const sam = await fullWorld();
    const kim = await addSitter(sam, sam.ids.animalId);
    const { id } = await giveDose(kim, sam.ids, '2025-03-16');
    const replica = replicaOf(sam);
    await replica.catchUp();

    await ok(erase(kim));

    const history = await allPages(sam.api.getHistory, { animalId: sam.ids.animalId });
    for (const entries of [history, await replicaOf(sam).catchUp()]) {
      expect(entries.find((one) => one.id === id)).toMatchObject({ action: 'created', by: null });
    }
    await expectInStep(replica, sam);
  });

  it('makes the last owner hand over, and then takes their name off the account', async () => {
    const kim = await signUp({ name: aRareName() });
    const { accountId } = kim;
    const sam = await addMember(kim, 'editor');

    const answer = await erase(kim);
    expect(answer).toMatchObject(refused(409, 'erasure.hand_over_first'));
    expect(answer.body.detail).toContain(accountId);

    await ok(kim.api.updateMember({ accountId, userId: sam.userId, role: 'owner' }));
    await ok(erase(kim));
    expect((await ok(sam.api.getAccount({ accountId }))).name).toBe('Household');
    expect(await holding(kim.name, kim.email)).toEqual([]);
  });

  it("takes their name off an account that they have left, but not off a namesake's", async () => {
    const name = aRareName();
    const [kim, namesake] = await Promise.all([signUp({ name }), signUp({ name })]);
    await addMember(namesake, 'editor', kim);
    await addMember(kim, 'owner', namesake);
    await ok(namesake.api.removeMember({ accountId: kim.accountId, userId: kim.userId }));

    await ok(erase(kim));

    const { accounts } = await ok(namesake.api.getMe());
    expect(Object.fromEntries(accounts.map((one) => [one.id, one.name]))).toEqual({
      [kim.accountId]: 'Household',
      [namesake.accountId]: name,
    });
  });

  it('ends their tokens, and frees their email', async () => {
    const kim = await signUp();
    const { api, accountId, refreshToken, email } = kim;
    await ok(erase(kim));

    const answers = await Promise.all([
      api.getMe(),
      api.exportMe(),
      erase(kim),
      api.createAccount({ name: 'Again' }, keyed()),
      api.refresh({ refreshToken }),
      api.createAnimal({ accountId, name: 'Again', species: 'cat' }, keyed()),
    ]);

    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401, 404]);
    expect((await signUp({ email })).userId).not.toBe(kim.userId);
  });

  it('takes the password, or a fresh ID token of their own', async () => {
    const [issuer, sub] = [await sharedIssuer(), randomUUID()];
    const idToken = await idTokenFrom(issuer, { sub });
    const { accessToken } = await ok(anonymous().loginWithProvider({ idToken }));
    const api = clientFor(sharedService().url, accessToken);
    const withToken = async (claims) => api.eraseMe({ idToken: await idTokenFrom(issuer, claims) });
    const iat = Math.floor(Date.now() / 1000) - 600;

    expect(await api.eraseMe({})).toMatchObject(refused(400, 'request.invalid'));
    expect(await api.eraseMe({ password: '' })).toMatchObject(refused(403, 'auth.wrong_password'));
    expect(await withToken({})).toMatchObject(refused(403, 'erasure.id_token_foreign'));
    expect(await withToken({ sub, iat })).toMatchObject(refused(403, 'erasure.id_token_stale'));
    expect((await ok(api.exportMe())).identities).toMatchObject([{ subject: sub }]);

    await ok(api.eraseMe({ idToken }));
    expect(await holding(sub)).toEqual([]);
  });
});

describe('erasing an account', () => {
  it('takes its name, and leaves its members but nothing of it', async () => {
    const kim = await fullWorld();
    const { accountId, name } = kim;

    const wrong = await kim.api.eraseAccount({ accountId, name: 'Another' });
    expect(wrong).toMatchObject({ status: 400, body: { errors: { name: [expect.any(String)] } } });
    await ok(kim.api.eraseAccount({ accountId, name }, keyed()));

    expect(await holding(accountId, kim.ids.animalId, ...kim.names)).toEqual([]);
    expect((await ok(kim.api.getMe())).accounts).toEqual([]);
  });

  it('leaves nothing of writes that race with it', async () => {
    const kim = await signUp();
    const { api, accountId, name } = kim;
    const animalId = (await kim.addAnimal()).id;
    const writes = () => [
      api.createAnimal({ accountId, name: 'Late', species: 'cat' }, keyed()),
      api.recordWeight({ animalId, ...fakeWeighing() }, keyed()),
      api.updateAnimal({ animalId, name: aRareName() }),
      api.createInvitation({ accountId, email: fakeEmail(), role: 'viewer' }),
    ];

    const answers = await Promise.all([
      ...writes(),
      api.eraseAccount({ accountId, name }),
      ...writes(),
    ]);

    expect(answers.filter(({ status }) => status >= 300 && status !== 404)).toEqual([]);
    expect(await holding(accountId, animalId)).toEqual([]);
  });
});

describe('erasing after an import or a transfer', () => {
  const eraseAccount = ({ api, accountId, name }) => ok(api.eraseAccount({ accountId, name }));
  const sheetOf = (name) => `ID,Name,Species,Born,Date,Weight\n17,${name},cat,2919,2024-01-31,4 kg`;

  async function adoption() {
    const [kim, sam, name] = [await signUp({ name: aRareName() }), await signUp(), aRareName()];
    await importFile(kim, sheetOf(name));
    const [{ id: animalId }] = await animalsOf(kim);
    await ok(kim.api.restoreAnimal({ animalId }, keyed()));
    await addSitter(kim, animalId);
    await handOver(kim, animalId, sam);
    return { kim, sam, name, animalId };
  }

  it('takes uploads, warnings, links and drafts', async () => {
    const kim = await signUp();
    const { id: importId } = await importFile(kim, sheetOf('Miso'));
    // These two last only while an import runs.
    for (const sql of [
      "INSERT INTO import_uploads (importId, accountId, part, bytes) VALUES (?, ?, 9, X'00')",
      "INSERT INTO import_drafts (importId, accountId, draftId, nameKey, draft) VALUES (?, ?, '', '', '')",
    ]) {
      await query(sharedService().env, sql, [importId, kim.accountId]);
    }
    expect(await holding(kim.accountId)).toEqual(
      expect.arrayContaining([
        'import_drafts',
        'import_links',
        'import_uploads',
        'import_warnings',
      ]),
    );

    await eraseAccount(kim);

    expect(await holding(kim.accountId, importId)).toEqual([]);
  });

  it("keeps an animal's history when its earlier owner goes", async () => {
    const { kim, sam, animalId } = await adoption();
    const [move, ...earlier] = await allPages(sam.api.getHistory, { animalId });
    expect(earlier.map(({ by }) => by.name)).toEqual([kim.name, kim.name]);

    await ok(erase(kim));

    expect(await allPages(sam.api.getHistory, { animalId })).toEqual([
      move,
      ...earlier.map((entry) => ({ ...entry, by: null })),
    ]);
    expect(await holding(kim.name, kim.email)).toEqual([]);
    await expectInStep(replicaOf(sam), sam);
  });

  it("leaves an animal's name nowhere when its new account goes", async () => {
    const { sam, name } = await adoption();

    await eraseAccount(sam);

    expect(await holding(name)).toEqual([]);
  });
});

describe('the export', () => {
  it("holds every kind of record and links to files, but no secret and nobody else's email", async () => {
    const [kim, sam] = await Promise.all([fullWorld(), signUp()]);
    const theirs = await sam.addAnimal({ name: aRareName() });
    await offerShare(sam, theirs.id, { email: kim.email });
    await addMember(sam, 'editor', kim);
    const weight = await ok(kim.api.recordWeight({ animalId: theirs.id, ...fakeWeighing() }));

    const data = await ok(kim.api.exportMe());

    const [account, ...others] = data.ownedAccounts;
    const aboutOthers = ['userId', 'invitationId', 'shareId', 'transferId', 'importId'];
    const missing = ID_NAMES.filter((name) => !JSON.stringify(account).includes(kim.ids[name]));
    expect(missing.filter((name) => !aboutOthers.includes(name))).toEqual([]);
    expect(others).toEqual([]);
    expect(account.deletedAnimals).toMatchObject([{ id: kim.deletedId }]);
    expect(data.user.accounts).toHaveLength(2);
    expect(data.signIns).toHaveLength(1);
    expect(data.offers).toMatchObject([{ kind: 'invitation', status: 'accepted' }]);
    expect(data.activity).toContainEqual(
      expect.objectContaining({ accountId: sam.accountId, resourceId: weight.id }),
    );

    const text = JSON.stringify(data);
    expect(new Set(text.match(/[\w.-]+@[\w.-]+/g))).toEqual(new Set([kim.email]));
    expect(text).not.toMatch(new RegExp(`hash|${theirs.name}`, 'i'));
    for (const { link } of [account.photos[0], account.documents[0]]) {
      const headers = { Authorization: `Bearer ${kim.accessToken}` };
      expect((await fetch(`${sharedService().url}/api/v1/${link}`, { headers })).status).toBe(200);
    }
  });
});
