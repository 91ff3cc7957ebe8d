import { api, bodyOf, type Schemas } from './api.js';
import { field, onSubmit, say } from './forms.js';
import { find, fromTemplate, run } from './page.js';

const UNITS: Schemas['WeightUnit'][] = ['kg', 'g', 'lb', 'oz'];

function ageInWords({ years, months }: Schemas['Age']): string {
  const [count, unit] = years === 0 && months !== null ? [months, 'month'] : [years, 'year'];
  return `${count} ${unit}${count === 1 ? '' : 's'} old`;
}

function show(card: HTMLElement, animal: Schemas['Animal']): void {
  const { name, reference, breed, species, age, latestWeight: weight } = animal;
  find('h3', card).textContent = name ?? reference;
  find('small', card).textContent = [breed ?? species, age && ageInWords(age)]
    .filter(Boolean)
    .join(' · ');
  find('.weight', card).textContent = weight && `${weight.value} ${weight.unit}`;
}

/** Reads the animal as it is now, and shows it. */
async function read(card: HTMLElement, animalId: string) {
  const answer = await api.GET('/api/v1/animals/{animalId}', { params: { path: { animalId } } });
  const animal = bodyOf(answer);
  show(card, animal);
  return { animal, etag: answer.response.headers.get('ETag') ?? undefined };
}

function offerWeighing(card: HTMLElement, animalId: string, timeZone: string): void {
  const form = find<HTMLFormElement>('.weigh', card);
  field(form, 'unit').append(...UNITS.map((unit) => new Option(unit)));
  // The account's zone decides what today is. Swedish writes a date as YYYY-MM-DD.
  field(form, 'measuredOn').value = new Date().toLocaleDateString('sv', { timeZone });
  // One key for each thing that the user means to do, so that a second press records nothing twice.
  let key = crypto.randomUUID();
  form.addEventListener('input', () => (key = crypto.randomUUID()));

  onSubmit(form, async () => {
    const answer = await api.POST('/api/v1/animals/{animalId}/weights', {
      params: { path: { animalId }, header: { 'Idempotency-Key': key } },
      body: {
        value: Number(field(form, 'value').value),
        unit: field(form, 'unit').value as Schemas['WeightUnit'],
        measuredOn: field(form, 'measuredOn').value,
      },
    });
    const { value, unit } = bodyOf(answer);
    field(form, 'value').value = '';
    await read(card, animalId);
    say(form, `Recorded ${value} ${unit}.`);
  });
}

function offerRenaming(card: HTMLElement, animalId: string): void {
  const details = find<HTMLDetailsElement>('details', card);
  const form = find<HTMLFormElement>('form', details);
  let etag: string | undefined;

  details.addEventListener('toggle', () => {
    form.hidden = true;
    if (!details.open) return;
    run(async () => {
      const current = await read(card, animalId);
      etag = current.etag;
      field(form, 'name').value = current.animal.name ?? '';
      form.hidden = false;
    });
  });

  onSubmit(form, async () => {
    const answer = await api.PATCH('/api/v1/animals/{animalId}', {
      params: { path: { animalId }, header: { 'If-Match': etag } },
      body: { name: field(form, 'name').value || null },
    });
    if (answer.error?.code === 'resource.stale') {
      // A 412. Show the other change, keep what was typed, and let the user decide.
      ({ etag } = await read(card, animalId));
      say(form, 'Someone else has changed this animal. Check it above, then save again.', true);
      return;
    }
    show(card, bodyOf(answer));
    details.open = false;
  });
}

export function animalCard(animal: Schemas['Animal'], timeZone: string): HTMLElement {
  const card = fromTemplate('animal');
  show(card, animal);
  offerWeighing(card, animal.id, timeZone);
  offerRenaming(card, animal.id);
  return card;
}
