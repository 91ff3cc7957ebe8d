import { DomainError } from '../kernel/problem.js';
import { refuse } from '../kernel/rule.js';
import { ShareErrors } from './sharing-errors.js';

const LAST_YEAR = 2999;

/** When a share gives access: from its start, up to but not at its end. Null leaves a side open. */
export interface ShareWindow {
  startsAt: Date | null;
  endsAt: Date | null;
}

export function checkedWindow({ startsAt, endsAt }: ShareWindow, now: Date): ShareWindow {
  for (const [field, instant] of Object.entries({ startsAt, endsAt })) {
    if (instant && instant.getUTCFullYear() > LAST_YEAR) {
      refuse(field, `must not be after ${LAST_YEAR}, but may be left out`);
    }
  }
  if (endsAt && endsAt <= now) throw new DomainError(ShareErrors.endsInPast);
  if (endsAt && startsAt && endsAt <= startsAt) throw new DomainError(ShareErrors.endsBeforeStart);
  return { startsAt, endsAt };
}

export function isOpenAt(now: Date, { startsAt, endsAt }: ShareWindow): boolean {
  return (!startsAt || startsAt <= now) && (!endsAt || now < endsAt);
}
