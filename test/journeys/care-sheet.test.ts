import {
  fakeCareNote,
  fakeCondition,
  fakeMedication,
  fakeRoutine,
  fakeVaccination,
} from '../fakers/care.js';
import { canvas } from '../fakers/files.js';
import { ok } from '../support/client.js';
import { signUp } from '../support/people.js';

let owner;
beforeAll(async () => (owner = await signUp({ timeZone: 'UTC' })));

/** `records` holds, for each operation, the inputs to send it. */
async function sheetOf(details, records = {}) {
  const { api, accountId } = owner;
  const { id: animalId } = await ok(api.createAnimal({ accountId, species: 'cat', ...details }));
  for (const [operation, inputs] of Object.entries(records)) {
    await Promise.all(inputs.map((input) => ok(api[operation]({ animalId, ...input }))));
  }
  const { body: html, headers } = await api.getCareSheet({ animalId });
  const text = html
    .replace(/<head>.*<\/head>/s, '')
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ');
  const headings = [...html.matchAll(/<h[12]>([^<]+)/g)].map(([, heading]) => heading.trim());
  return { animalId, html, text, headings, headers };
}

const weighing = (value, unit, measuredOn) => ({ value, unit, measuredOn });

it('puts safety first, and needs nothing from elsewhere', async () => {
  const { animalId, html, text, headings, headers } = await sheetOf(
    { name: 'Mabel', dateOfBirth: '2019-06', dateOfBirthEstimated: true },
    {
      setPhoto: [{ file: await canvas().jpeg().toBuffer() }],
      addCareNote: ['diet', 'top-tip', 'safety'].map((topic) => fakeCareNote({ topic })),
      addCondition: [fakeCondition(), fakeCondition({ kind: 'condition', name: 'Asthma' })],
      addRoutine: [fakeRoutine({ time: '09:00', weekdays: ['monday', 'friday'] })],
      addMedication: [fakeMedication()],
      addVaccination: [fakeVaccination()],
      recordWeight: [weighing(8, 'lb', '2025-01-01'), weighing(4, 'kg', '2025-03-01')],
    },
  );

  expect(headings.join(', ')).toBe(
    'Safety first, Mabel, Top tips, The day, Medications, Good to know, Conditions, Vaccinations, Weight',
  );
  expect(text).toContain('Safety first Allergy: Chicken');
  expect(text).toContain('Jun 2019 (estimated)');
  expect(text).toContain('08:00 Medicine Tablets, 5 mg 09:00 Breakfast Mondays and Fridays only');
  expect(text).toContain('4 kg on 1 Mar 2025 3.6 kg 3.7 kg 3.8 kg 3.9 kg 4 kg 4.1 kg 1 Jan 2025');
  expect(html).toContain('<img src="data:image/jpeg;base64,/9j/');
  expect(html).not.toMatch(/<script|href=|src="(?!data:)|url\(/);
  expect(html).not.toContain(owner.email);
  expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(headers.get('content-disposition')).toBeNull();
  const known = { 'If-None-Match': headers.get('etag') };
  expect((await owner.api.getCareSheet({ animalId }, { headers: known })).status).toBe(304);
});

it.each([{ name: 'Pip' }, { reference: 'Pip' }])('leaves out empty sections: %j', async (only) => {
  const { html, text, headings } = await sheetOf(only);

  expect(headings).toEqual(['Pip']);
  expect(text).toContain('This sheet has no care instructions.');
  expect(html).not.toMatch(/<(img|svg|dl|ul)\b/);
});

it("keeps users' text as text, wherever it stands", async () => {
  const evil = '"></title><script>alert(1)</script>\n=1+1 {{today}}';
  const texts = (...names) => Object.fromEntries(names.map((name) => [name, evil]));

  const { html } = await sheetOf(
    { ...texts('name', 'reference', 'breed', 'colour', 'temperament'), nicknames: [evil] },
    {
      setPhoto: [{ file: await canvas().png().toBuffer() }],
      addCareNote: ['diet', 'top-tip', 'safety'].map((topic) => ({ topic, text: evil })),
      addCondition: ['allergy', 'condition'].map((kind) => ({ kind, ...texts('name', 'notes') })),
      addRoutine: [fakeRoutine(texts('title', 'notes'))],
      addMedication: [fakeMedication(texts('name', 'dose', 'instructions'))],
      addVaccination: [fakeVaccination(texts('name', 'vet'))],
    },
  );

  expect(html).not.toContain('<script');
  expect(html).toContain(
    '<h1>&quot;&gt;&lt;/title&gt;&lt;script&gt;alert(1)&lt;/script&gt;\n&#x3D;1+1 {{today}}</h1>',
  );
});

it('shows more records than the largest page holds', async () => {
  const addCareNote = Array.from({ length: 201 }, (_, n) => fakeCareNote({ text: `Note ${n}` }));

  const { text } = await sheetOf({ name: 'Mabel' }, { addCareNote });

  expect(new Set(text.match(/Note \d+/g)).size).toBe(201);
});

it('shows running medications in plain words, and the latest vaccination of a name', async () => {
  const unplanned = { times: undefined, every: undefined, asNeeded: true };
  const { text } = await sheetOf(
    { name: 'Mabel' },
    {
      addMedication: [
        { name: 'Daily', times: ['08:00', '14:00', '20:00'], endsOn: '2090-01-02' },
        { name: 'Rare', every: { count: 30, unit: 'year' } },
        {
          name: 'Listed',
          every: undefined,
          onDays: [0, 60],
          startsOn: new Date().toJSON().slice(0, 10),
        },
        { name: 'Paste', ...unplanned },
        { name: 'Finished', totalDoses: 3 },
        { name: 'Future', startsOn: '2090-01-01' },
      ].map(fakeMedication),
      addVaccination: [
        fakeVaccination({ name: 'rabies', givenOn: '2020-01-01' }),
        fakeVaccination({ nextDueOn: '2025-04-01' }),
      ],
    },
  );

  expect(text).toContain(
    'Every day at 08:00, 14:00 and 20:00. Last dose: Mon 2 Jan 2090 at 20:00.',
  );
  expect(text).toContain('Daily, 5 mg Last on Mon 2 Jan 2090');
  expect(text).toContain('Rare, 5 mg Not every day. Next: Sun 14 Mar 2055');
  expect(text).toContain('Every 30 years at 08:00. Next: Sun 14 Mar 2055, Wed 14 Mar 2085 and');
  expect(text).toMatch(/On 2 set days from \d+ \w+ \d+, at 08:00. Next: /);
  expect(text).toContain('Paste, 5 mg Only when needed.');
  expect(text).toContain('Rabies, overdue since 1 Apr 2025 Given 14 Mar 2025');
  expect(text).toContain('Future, 5 mg Not yet: it starts on Sun 1 Jan 2090. Every day');
  expect(text).not.toMatch(/Finished|Medicine Future|rabies/);
});

it.each([
  ['one weight', [weighing(35, 'g', '2025-01-01')], 0],
  ['equal weights on one day', Array(2).fill(weighing(35, 'g', '2025-01-01')), 2],
  ['extremes', [weighing(0.001, 'g', '2025-01-01'), weighing(900, 'kg', '2025-01-02')], 2],
])('charts %s', async (_, recordWeight, dots) => {
  const { html, headings } = await sheetOf({ name: 'Pip' }, { recordWeight });

  expect(headings).toContain('Weight');
  expect(html.match(/<circle cx="[\d.]+" cy="[\d.]+"/g) ?? []).toHaveLength(dots);
});
