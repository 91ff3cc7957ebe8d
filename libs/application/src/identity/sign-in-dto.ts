import { AccountDto } from '../accounts/account-dto.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { token } from './identity-kinds.js';
import { UserDto } from './user-dto.js';

export class TokenPairDto {
  @Field(token, { description: 'Send it as `Authorization: Bearer <token>`.' })
  readonly accessToken!: string;

  @Field(token, { description: 'Works once, for 7 days, at `POST /auth/refresh`.' })
  readonly refreshToken!: string;

  @Field(is.integer(), { description: 'Seconds until the access token expires.', example: 900 })
  readonly expiresIn!: number;
}

export class SignInDto extends TokenPairDto {
  @Field(is.object(UserDto)) readonly user!: UserDto;
}

export class RegistrationDto extends SignInDto {
  @Field(is.object(AccountDto)) readonly account!: AccountDto;
}
