import { Repository } from '../kernel/repository.js';
import type { SignIn } from './sign-in.js';

export abstract class SignInRepository extends Repository<SignIn> {}
