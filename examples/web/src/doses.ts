import { api, bodyOf, type Schemas } from './api.js';
import { onSubmit } from './forms.js';
import { find, fromTemplate } from './page.js';

function doseRow(
  item: Schemas['AgendaItem'],
  time: string,
  reload: () => Promise<void>,
): HTMLElement {
  const row = fromTemplate('dose');
  find('time', row).textContent = time;
  find('b', row).textContent = `${item.animalName}: ${item.title}`;
  find('small', row).textContent = [item.amount, item.date].join(' · ');

  function show(status: Schemas['AgendaStatus']): void {
    Object.assign(find('.badge', row), { textContent: status, className: `badge ${status}` });
    find('button', row).hidden = status === 'done' || status === 'skipped';
  }
  show(item.status);

  // If the answer is lost, a second press repeats the request and gets the first one's success.
  const header = { 'Idempotency-Key': crypto.randomUUID() };
  onSubmit(find('form', row), async () => {
    const answer = await api.POST('/api/v1/medications/{medicationId}/doses', {
      params: { path: { medicationId: item.sourceId }, header },
      body: { date: item.date, time, outcome: 'given' },
    });
    // Someone else was quicker. The agenda says whether they gave it or skipped it.
    if (answer.error?.code === 'dose.already_recorded') return reload();
    bodyOf(answer);
    show('done');
  });
  return row;
}

export async function showDoses(accountId: string): Promise<void> {
  const rows: HTMLElement[] = [];
  let cursor: string | undefined;
  do {
    const params = { path: { accountId }, query: { cursor } };
    const page = bodyOf(await api.GET('/api/v1/accounts/{accountId}/agenda', { params }));
    for (const item of page.items) {
      if (item.kind === 'dose' && item.time)
        rows.push(doseRow(item, item.time, () => showDoses(accountId)));
    }
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  find('#doses').replaceChildren(...rows);
}
