import { animalCard } from './animal-card.js';
import { api, bodyOf, session, signIn, signOut } from './api.js';
import { showDoses } from './doses.js';
import { field, onSubmit, say } from './forms.js';
import { find, run } from './page.js';

const form = find<HTMLFormElement>('#sign-in');

function showSignedIn(isSignedIn: boolean): void {
  form.hidden = isSignedIn;
  find('#home').hidden = find('#sign-out').hidden = !isSignedIn;
}

async function showAnimals(accountId: string, cursor?: string): Promise<void> {
  const more = find('#more');
  more.hidden = true;
  const params = { path: { accountId }, query: { limit: 10, cursor } };
  const { items, nextCursor } = bodyOf(
    await api.GET('/api/v1/accounts/{accountId}/animals', { params }),
  );
  if (!cursor) find('#animals').replaceChildren();
  find('#animals').append(...items.map(animalCard));
  if (nextCursor === null) return;
  more.hidden = false;
  more.onclick = () => run(() => showAnimals(accountId, nextCursor));
}

onSubmit(form, async () => {
  const [email, password] = [field(form, 'email').value, field(form, 'password').value];
  const [account] = (await signIn({ email, password })).accounts;
  if (!account) return say(form, 'You belong to no account.', true);

  await Promise.all([showDoses(account.id), showAnimals(account.id)]);
  form.reset();
  showSignedIn(true);
});

find('#sign-out').onclick = () => run(signOut);
session.addEventListener('ended', () => showSignedIn(false));
