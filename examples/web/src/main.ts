import { animalCard } from './animal-card.js';
import { api, bodyOf, session, signIn, signOut, type Schemas } from './api.js';
import { showDoses } from './doses.js';
import { field, onSubmit, say } from './forms.js';
import { find, run } from './page.js';

const form = find<HTMLFormElement>('#sign-in');

function showSignedIn(isSignedIn: boolean): void {
  form.hidden = isSignedIn;
  find('#home').hidden = find('#sign-out').hidden = !isSignedIn;
}

async function showAnimals(account: Schemas['UserAccount'], cursor?: string): Promise<void> {
  const more = find<HTMLButtonElement>('#more');
  more.disabled = true;
  const params = { path: { accountId: account.id }, query: { limit: 10, cursor } };
  const { items, nextCursor } = bodyOf(
    await api
      .GET('/api/v1/accounts/{accountId}/animals', { params })
      .finally(() => (more.disabled = false)),
  );
  if (!cursor) find('#animals').replaceChildren();
  find('#animals').append(...items.map((animal) => animalCard(animal, account.timeZone)));
  more.hidden = nextCursor === null;
  more.onclick = () => run(() => showAnimals(account, nextCursor ?? undefined));
}

onSubmit(form, async () => {
  const [email, password] = [field(form, 'email').value, field(form, 'password').value];
  const [account] = (await signIn({ email, password })).accounts;
  if (!account) return say(form, 'You belong to no account.', true);

  await Promise.all([showDoses(account.id), showAnimals(account)]);
  form.reset();
  showSignedIn(true);
});

find('#sign-out').onclick = () => run(signOut);
session.addEventListener('ended', () => showSignedIn(false));
