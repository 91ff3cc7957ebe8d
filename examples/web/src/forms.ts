import { Refusal } from './api.js';
import { find, messageOf } from './page.js';

export function field(form: HTMLFormElement, name: string): HTMLInputElement {
  return find(`[name="${name}"]`, form);
}

export function say(form: HTMLFormElement, message: string, isRefusal = false): void {
  const status = find('[role="status"]', form);
  status.textContent = message;
  status.classList.toggle('refused', isRefusal);
}

function clearFaults(form: HTMLFormElement): void {
  say(form, '');
  for (const fault of form.querySelectorAll('.fault')) fault.remove();
  for (const input of form.elements) input.removeAttribute('aria-invalid');
}

/** A 400 names its fields as the request does, and so do the inputs. Any other goes underneath. */
function showFaults(form: HTMLFormElement, error: unknown): void {
  const faults = Object.entries((error instanceof Refusal && error.problem.errors) || {});

  for (const [name, messages] of faults) {
    const input = form.elements.namedItem(name);
    if (input instanceof HTMLElement) {
      const fault = { className: 'fault', role: 'alert', textContent: messages.join(' and ') };
      input.setAttribute('aria-invalid', 'true');
      input.after(Object.assign(document.createElement('span'), fault));
    }
  }
  if (!form.querySelector('.fault')) say(form, messageOf(error), true);
}

export function onSubmit(form: HTMLFormElement, action: () => Promise<void>): void {
  const button = find<HTMLButtonElement>('button', form);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    clearFaults(form);
    button.disabled = true;
    void action()
      .catch((error: unknown) => showFaults(form, error))
      .finally(() => (button.disabled = false));
  });
}
