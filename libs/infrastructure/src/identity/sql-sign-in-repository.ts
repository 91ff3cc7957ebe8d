import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { SignIn, type SignInState } from '#domain/identity/sign-in';
import { SignInRepository } from '#domain/identity/sign-in-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { signInsTable } from './identity-tables.js';

@Injectable()
@Implements(SignInRepository)
export class SqlSignInRepository extends SqlRepository<SignInState, SignIn> {
  constructor(store: Store) {
    super(store, signInsTable, SignIn);
  }
}
