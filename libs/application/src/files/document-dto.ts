import { Document } from '#domain/files/document';
import { DOCUMENT_TYPES, type MediaType } from '#domain/files/file-format';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { RecordDto } from '../records/record-dto.js';

export class DocumentDto extends RecordDto {
  @Field(is.string, { example: 'Blood test.pdf' }) readonly name!: string;

  @Field(is.oneOf('DocumentType', DOCUMENT_TYPES), { description: 'Read from the content.' })
  readonly mediaType!: MediaType;

  @Field(is.integer(), { description: 'In bytes.', example: 48211 }) readonly size!: number;
}

export const toDocumentDto = mapping(Document, DocumentDto, {});
