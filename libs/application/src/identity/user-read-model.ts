import type { UserDto } from './user-dto.js';

export abstract class UserReadModel {
  abstract get(id: string): Promise<UserDto | null>;
}
