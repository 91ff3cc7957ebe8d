import { invalid } from '#domain/kernel/problem';

export const PagingErrors = {
  badCursor: invalid('cursor', 'must be a nextCursor that this list returned'),
} as const;
