import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import contentDisposition from 'content-disposition';
import { canvas, fakePdf, HEIC_HEADER } from '../fakers/files.js';
import { allPages, ok } from '../support/client.js';
import { sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';

const TEN_MB = 10 * 1024 * 1024;

let owner, api, animalId;
beforeAll(async () => ({ api } = owner = await signUp()));
beforeEach(async () => (animalId = (await owner.addAnimal()).id));

const add = (input, headers) =>
  api.addDocument({ animalId, file: fakePdf(), ...input }, { headers });
const rows = (sql, values) => query(sharedService().env, sql, values);
const chunksOf = (id) => rows('SELECT position FROM document_chunks WHERE fileId = ?', [id]);

function startUpload(headers) {
  return request(new URL(`/api/v1/animals/${animalId}/documents`, sharedService().url), {
    method: 'POST',
    headers: { Authorization: `Bearer ${owner.accessToken}`, ...headers },
  });
}

describe('an upload', () => {
  it('of 10 MB comes back byte for byte, and the change log holds none of it', async () => {
    const file = fakePdf(TEN_MB);

    const { id, ...document } = await ok(add({ file }));

    expect(document).toMatchObject({ name: 'document.pdf', size: TEN_MB });
    expect(file.equals(await ok(api.downloadDocument({ documentId: id })))).toBe(true);
    const [change] = await rows('SELECT type, fields FROM changes WHERE resourceId = ?', [id]);
    expect(change.type).toBe('document');
    expect(Object.keys(JSON.parse(change.fields))).toEqual(['name', 'mediaType', 'size']);
  });

  it('that is too large is refused before its body is sent', async () => {
    const upload = startUpload({ 'Content-Length': TEN_MB + 1 });
    upload.flushHeaders();

    const [response] = await once(upload, 'response');

    expect(await json(response)).toMatchObject({
      status: 413,
      detail: `The body may have at most ${TEN_MB} bytes.`,
    });
    upload.destroy();
  });

  it.each([
    ['a length', { 'Content-Length': 3 * TEN_MB }],
    ['no length', { 'Transfer-Encoding': 'chunked' }],
  ])('that is too large, with %s, is not cut off before it reads the 413', async (_, headers) => {
    const upload = startUpload(headers);
    const answered = once(upload, 'response');

    await once(upload.end(Buffer.alloc(3 * TEN_MB)), 'finish');

    expect((await json((await answered)[0])).code).toBe('request.too_large');
  });

  it.each([undefined, '', 'nonsense', 'application/json', 'application/x-www-form-urlencoded'])(
    'may have the Content-Type %p',
    async (type) => {
      const upload = startUpload(type === undefined ? {} : { 'Content-Type': type });

      const [response] = await once(upload.end(fakePdf()), 'response');

      expect(await json(response)).toMatchObject({ mediaType: 'application/pdf' });
    },
  );

  it('is typed by its content, not by its name', async () => {
    const file = await canvas().png().toBuffer();

    const { id, mediaType } = await ok(add({ file, name: 'scan.pdf' }));

    expect(mediaType).toBe('image/png');
    expect(file.equals(await ok(api.downloadDocument({ documentId: id })))).toBe(true);
  });

  it.each([
    [400, 'file must not be empty', Buffer.alloc(0)],
    [415, 'HEIC', HEIC_HEADER],
    [415, 'HTML', Buffer.from('<!DOCTYPE html><script>alert(1)</script>')],
  ])('is refused with %d: %s', async (status, words, file) => {
    const answer = await add({ file, name: 'harmless.pdf' });

    expect(answer).toMatchObject({ status, body: { detail: expect.stringContaining(words) } });
    expect(await allPages(api.listDocuments, { animalId })).toEqual([]);
  });

  it('is stored once for one idempotency key, which fits no other file', async () => {
    const [file, headers] = [fakePdf(), { 'Idempotency-Key': randomUUID() }];

    const first = await ok(add({ file }, headers));

    expect(await ok(add({ file }, headers))).toEqual(first);
    expect((await add({}, headers)).status).toBe(422);
  });

  it("cannot overwrite another's bytes by naming their id", async () => {
    const file = fakePdf();
    const { id } = await ok(add({ file }));

    expect((await add({ id })).status).toBe(409);
    expect(file.equals(await ok(api.downloadDocument({ documentId: id })))).toBe(true);
  });
});

describe('a download', () => {
  it('cannot run as a page, and is a 304 for a client that has it', async () => {
    const { id: documentId } = await ok(add());

    const { headers } = await api.downloadDocument({ documentId });

    expect(Object.fromEntries(headers)).toMatchObject({
      'content-disposition': 'attachment; filename="document.pdf"',
      'content-security-policy': expect.stringMatching(/default-src 'none'.*sandbox/),
      'x-content-type-options': 'nosniff',
    });
    const known = { 'If-None-Match': headers.get('etag') };
    expect((await api.downloadDocument({ documentId }, { headers: known })).status).toBe(304);
  });

  it.each([
    ['a"; filename="b.html', 'a"; filename="b.html.pdf'],
    ['a\r\nSet-Cookie: x=1', 'a_Set-Cookie: x=1.pdf'],
    ['../../up.pdf', '.._.._up.pdf'],
    ['Zoë.PDF', 'Zoë.PDF'],
    ['猫 🐈 100%41', '猫 🐈 100%41.pdf'],
  ])('keeps the name %j as text', async (name, saved) => {
    const document = await ok(add({ name }));

    const { headers } = await api.downloadDocument({ documentId: document.id });

    expect(document.name).toBe(name);
    expect(headers.get('content-disposition')).toMatch(/^[ -~]+$/);
    expect(contentDisposition.parse(headers.get('content-disposition'))).toEqual({
      type: 'attachment',
      parameters: { filename: saved },
    });
  });
});

it('lists documents newest first, and deletes one with its bytes', async () => {
  const ids = [];
  for (const name of ['a', 'b', 'c']) ids.push((await ok(add({ name }))).id);

  await ok(api.deleteDocument({ documentId: ids[1] }));

  const listed = await allPages(api.listDocuments, { animalId, limit: 1 });
  expect(listed.map(({ name }) => name)).toEqual(['c', 'a']);
  expect(await chunksOf(ids[1])).toEqual([]);
});

it("moves files with the animal's row, and erases them with it", async () => {
  const [adopter, file] = [await signUp(), fakePdf()];
  const { id: documentId } = await ok(add({ file }));
  const photo = await ok(api.setPhoto({ animalId, file: await canvas().jpeg().toBuffer() }));

  await rows('UPDATE animals SET accountId = ? WHERE id = ?', [adopter.accountId, animalId]);

  expect(file.equals(await ok(adopter.api.downloadDocument({ documentId })))).toBe(true);
  expect(await ok(adopter.api.getPhoto({ animalId }))).toHaveLength(photo.size);
  expect((await api.downloadDocument({ documentId })).status).toBe(404);

  await rows('DELETE FROM animals WHERE id = ?', [animalId]);

  expect(await chunksOf(documentId)).toEqual([]);
  expect(await rows('SELECT position FROM photo_chunks WHERE fileId = ?', [photo.id])).toEqual([]);
});
