import { sql, type Sql } from '../database/sql.js';

/**
 * One row for each animal that is shared with a user now, for lists that are paged. The condition
 * is the domain's `isOpenAt`. Windows that all hold this instant add up to one window.
 */
export function openShares(userId: string, now: Date): Sql {
  const at = now.toISOString();
  return sql`SELECT accountId, animalId, GROUP_CONCAT(DISTINCT role) AS roles,
                    CASE WHEN COUNT(startsAt) = COUNT(*) THEN MIN(startsAt) END AS sharedFrom,
                    CASE WHEN COUNT(endsAt) = COUNT(*) THEN MAX(endsAt) END AS sharedUntil
             FROM shares
             WHERE holderId = ${userId}
               AND (startsAt IS NULL OR startsAt <= ${at}) AND (endsAt IS NULL OR ${at} < endsAt)
             GROUP BY accountId, animalId`;
}
