import { Transfer } from '#domain/sharing/transfer';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { NewToken, OfferDto } from '../offers/offer-dto.js';

export class TransferDto extends OfferDto {
  @Field(is.id) readonly animalId!: string;
}

export class NewTransferDto extends TransferDto {
  @NewToken() readonly token!: string;
}

export const toTransferDto = mapping(Transfer, TransferDto, {});
