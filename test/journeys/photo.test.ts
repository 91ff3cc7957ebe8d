import sharp from 'sharp';
import { canvas, fakePdf, HEIC_HEADER, noise, pngClaiming } from '../fakers/files.js';
import { ok } from '../support/client.js';
import { sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';

let owner, api, animalId;
beforeAll(async () => ({ api } = owner = await signUp()));
beforeEach(async () => (animalId = (await owner.addAnimal()).id));

const put = async (file, headers) => api.setPhoto({ animalId, file: await file }, { headers });
const jpeg = (colour) => canvas(60, 40, colour).jpeg().toBuffer();
const rows = (sql, values) => query(sharedService().env, sql, values);

it('turns a photo upright, drops its location and makes a thumbnail', async () => {
  const corner = { input: await canvas(200, 200, 'red').png().toBuffer(), gravity: 'northwest' };
  const sideways = await canvas(800, 400, 'blue')
    .composite([corner])
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } })
    .jpeg()
    .toBuffer();
  expect(await sharp(sideways).metadata()).toMatchObject({ orientation: 6 });

  expect(await ok(put(sideways))).toMatchObject({ width: 400, height: 800 });

  for (const [size, width] of Object.entries({ full: 400, thumb: 160 })) {
    const image = sharp(await ok(api.getPhoto({ animalId, size })));
    const header = await image.metadata();
    expect(header).toMatchObject({ width, height: width * 2 });
    expect(header.exif).toBeUndefined();
    const topRight = { left: width - 5, top: 5, width: 1, height: 1 };
    expect((await image.extract(topRight).raw().toBuffer())[0]).toBeGreaterThan(240);
  }
});

it.each([
  ['jpeg', /jpeg/],
  ['png', /png/],
  ['webp', /webp/],
  ['gif', /jpeg|png/],
  ['avif', /jpeg/],
  ['tiff', /jpeg/],
])('reads %s from the content, and serves what a browser shows', async (format, served) => {
  await ok(put(canvas().toFormat(format).toBuffer(), { 'Content-Type': 'text/html' }));

  const { headers, body } = await api.getPhoto({ animalId, size: 'thumb' });

  expect(headers.get('content-type')).toMatch(served);
  expect(headers.get('content-type')).toBe(`image/${(await sharp(body).metadata()).format}`);
});

it('scales a large photo down', async () => {
  const photo = await ok(put(canvas(5120, 100).jpeg().toBuffer()));

  expect(photo).toMatchObject({ width: 2560, height: 50 });
});

it.each([
  ['HEIC', HEIC_HEADER],
  ['PDF', fakePdf()],
  ['SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')],
])('refuses %s by name', async (name, file) => {
  expect(await put(file)).toMatchObject({
    status: 415,
    body: { detail: expect.stringContaining(`is ${name}.`) },
  });
});

it.each(['jpeg', 'png', 'webp', 'gif', 'avif', 'tiff'])(
  'refuses a %s that is cut short, as a photo and as a document',
  async (format) => {
    const whole = await noise(96, 96).toFormat(format, { effort: 1 }).toBuffer();

    for (const file of [whole.subarray(0, whole.length / 2), whole.subarray(0, 20)]) {
      expect((await put(file)).body.code).toBe('image.damaged');
      expect((await api.addDocument({ animalId, file })).body.code).toBe('image.damaged');
    }
  },
);

it.each([10_001, 100_000])('refuses %d pixels a side from the header alone', async (side) => {
  const file = await pngClaiming(side, side);

  const refusal = { status: 413, body: { code: 'image.too_many_pixels' } };
  expect(await put(file)).toMatchObject(refusal);
  expect(await api.addDocument({ animalId, file })).toMatchObject(refusal);
});

it("shows in hasPhoto, and leaves the animal's If-Match fresh", async () => {
  const before = await api.getAnimal({ animalId });
  const etag = before.headers.get('etag');

  await ok(put(jpeg('red')));

  const after = await api.getAnimal({ animalId }, { headers: { 'If-None-Match': etag } });
  expect([before.body.hasPhoto, after.body.hasPhoto]).toEqual([false, true]);
  const { items } = await ok(api.listAnimals({ accountId: owner.accountId }));
  expect(items.find(({ id }) => id === animalId).hasPhoto).toBe(true);
  await ok(api.updateAnimal({ animalId, colour: 'Red' }, { headers: { 'If-Match': etag } }));

  await ok(api.deletePhoto({ animalId }));
  expect((await ok(api.getAnimal({ animalId }))).hasPhoto).toBe(false);
  expect((await api.getPhoto({ animalId })).body.code).toBe('photo.not_found');
});

it('has an ETag of its own, for reading and for writing', async () => {
  await ok(api.updateAnimal({ animalId, colour: 'Red' }));
  await ok(put(jpeg('red')));
  const etag = (await api.getPhoto({ animalId })).headers.get('etag');
  const reread = () => api.getPhoto({ animalId }, { headers: { 'If-None-Match': etag } });
  const headers = { 'If-Match': etag };

  expect((await reread()).status).toBe(304);
  expect((await put(jpeg('blue'), headers)).status).toBe(200);
  expect((await reread()).status).toBe(200);
  expect((await put(jpeg('green'), headers)).status).toBe(412);
  expect((await api.deletePhoto({ animalId }, { headers })).status).toBe(412);
});

it('replaces a photo under "If-Match: *", but makes none', async () => {
  const headers = { 'If-Match': '*' };
  expect((await put(jpeg('red'), headers)).status).toBe(412);

  await ok(put(jpeg('red')));

  expect(await ok(put(jpeg('blue'), headers))).toMatchObject({ version: 2 });
});

it('does not take the ETag of a deleted photo for that of its successor', async () => {
  const headers = { 'If-Match': (await put(jpeg('red'))).headers.get('etag') };
  await ok(api.deletePhoto({ animalId }, { headers }));
  expect((await put(jpeg('green'), headers)).status).toBe(412);

  expect(await ok(put(jpeg('blue')))).toMatchObject({ version: 1 });

  expect((await put(jpeg('green'), headers)).status).toBe(412);
  expect((await api.deletePhoto({ animalId }, { headers })).status).toBe(412);
});

it('keeps one whole photo when several arrive at once', async () => {
  const colours = ['red', 'green', 'blue', 'pink', 'grey'];

  const photos = await Promise.all(colours.map((colour) => ok(put(jpeg(colour)))));

  const last = photos.find(({ version }) => version === colours.length);
  const stored = await ok(api.getPhoto({ animalId }));
  expect(Buffer.from(await crypto.subtle.digest('SHA-256', stored)).toString('hex')).toBe(
    last.sha256,
  );
});

it('logs each change once, and leaves no bytes behind', async () => {
  const { id } = await ok(put(noise(600, 600).png().toBuffer()));
  await ok(put(jpeg('red')));
  await ok(put(jpeg('red')));
  const chunks = () => rows('SELECT variant FROM photo_chunks WHERE fileId = ?', [id]);
  expect(await chunks()).toHaveLength(2);

  await ok(api.deletePhoto({ animalId }));

  expect(await chunks()).toEqual([]);
  expect(
    await rows('SELECT type, action FROM changes WHERE resourceId = ? ORDER BY sequence', [id]),
  ).toEqual(['created', 'updated', 'deleted'].map((action) => ({ type: 'photo', action })));
});
