import { randomUUID } from 'node:crypto';
import { faker } from '@faker-js/faker/locale/en';

faker.seed(1);

export function fakeEmail() {
  return `${randomUUID()}@example.org`;
}

export function fakeSignUp(details = {}) {
  const password = faker.internet.password({ length: 16 });
  return { email: fakeEmail(), password, name: faker.person.firstName(), ...details };
}

export function fakeAnimal(details = {}) {
  return { name: faker.animal.petName(), species: 'cat', ...details };
}

export function fakeWeighing(details = {}) {
  const value = faker.number.float({ min: 2, max: 6, fractionDigits: 2 });
  return { value, unit: 'kg', measuredOn: '2025-03-14', ...details };
}
