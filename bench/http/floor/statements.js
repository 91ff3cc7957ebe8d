const ANIMAL = `a.id, a.version, a.createdAt, a.updatedAt, a.accountId, a.name, a.reference, a.species,
  a.speciesDetail, a.breed, a.colour, a.temperament, a.nicknames, a.sex, a.neutered, a.dateOfBirth,
  a.dateOfBirthEstimated, a.dateOfDeath, a.microchip, a.status, a.nameKey,
  w.id, w.value, w.unit, w.grams, w.measuredOn, w.time, p.animalId`;

const DERIVED = `LEFT JOIN weights w ON w.id = (
    SELECT id FROM weights WHERE accountId = a.accountId AND animalId = a.id
    ORDER BY sortKey DESC, id DESC LIMIT 1)
  LEFT JOIN photos p ON p.accountId = a.accountId AND p.animalId = a.id`;

const MEMBERSHIP = `JOIN accounts ON accounts.id = a.accountId
  JOIN members m ON m.accountId = a.accountId AND m.userId = ?`;

const startingWith = (column) => `SELECT nameKey, id FROM animals
  WHERE accountId = ? AND live = 1 AND ${column} >= ? AND ${column} < ? ORDER BY nameKey, id LIMIT 51`;

/** One statement for the membership and the animal together, which Petfolio keeps apart. */
export const GET = `SELECT ${ANIMAL}, m.role, accounts.timeZone
  FROM animals a ${MEMBERSHIP} ${DERIVED} WHERE a.id = ? AND a.live = 1`;

export const GET_APART = `SELECT ${ANIMAL} FROM animals a ${DERIVED} WHERE a.id = ? AND a.accountId = ?`;

export const ACCOUNT_RIGHTS = `SELECT m.role, accounts.timeZone
  FROM members m JOIN accounts ON accounts.id = m.accountId WHERE m.accountId = ? AND m.userId = ?`;

export const LIST = `SELECT ${ANIMAL} FROM animals a ${DERIVED}
  WHERE a.accountId = ? AND a.live = 1 ORDER BY a.nameKey, a.id LIMIT 51`;

export const SEARCH = `SELECT ${ANIMAL}
  FROM ((${['nameKey', 'referenceKey', 'microchip'].map(startingWith).join(') UNION (')})
        ORDER BY nameKey, id LIMIT 51) found
  JOIN animals a ON a.id = found.id ${DERIVED} ORDER BY found.nameKey, found.id`;

export const ANIMAL_RIGHTS = `SELECT a.accountId, m.role, accounts.timeZone
  FROM animals a ${MEMBERSHIP} WHERE a.id = ? AND a.live = 1`;

export const INSERT_WEIGHT = `INSERT INTO weights
  (id, accountId, animalId, value, unit, measuredOn, time, note, grams, sortKey, version, createdAt, updatedAt)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1, ?, ?)`;

export const NEXT_SEQUENCE = `INSERT INTO account_sequences (id, value) VALUES (?, LAST_INSERT_ID(2))
  ON DUPLICATE KEY UPDATE value = LAST_INSERT_ID(value + 2)`;

/** The second row tells the feed that the animal shows another latest weight. */
export const INSERT_CHANGES = `INSERT INTO changes
  (accountId, sequence, type, resourceId, animalId, action, at, userId, fields)
  VALUES (?, ?, 'weight', ?, ?, 'created', ?, ?, ?), (?, ?, 'animal', ?, ?, 'updated', ?, ?, '{}')`;
