import { Refusal } from './api.js';

export function find<T extends HTMLElement>(selector: string, within: ParentNode = document): T {
  const element = within.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

export function fromTemplate(id: string): HTMLElement {
  return find('li', document.importNode(find<HTMLTemplateElement>(`#${id}`).content, true));
}

export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  return 'The service cannot be reached. Try again.';
}

/** Runs what no form has asked for, and shows its failure at the foot of the page. */
export function run(action: () => Promise<void>): void {
  find('#failure').textContent = '';
  action().catch((error: unknown) => (find('#failure').textContent = messageOf(error)));
}
