import type { Problem } from '#domain/kernel/problem';

const declared = new WeakMap<object, readonly Problem[]>();

/** Documents a request's own refusals. Those of its policy and of validation are known already. */
export function MayFail(...problems: readonly Problem[]): ClassDecorator {
  return (type) => void declared.set(type, problems);
}

export function problemsOf(type: object): readonly Problem[] {
  return declared.get(type) ?? [];
}
