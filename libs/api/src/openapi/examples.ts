import { hash } from 'node:crypto';
import { fieldsOf, type FieldDeclaration, type Fields } from '#application/fields/field';
import type { FieldSchema, Shape } from '#application/fields/field-kind';
import { nameOf } from './schemas.js';

const BY_FORMAT: Readonly<Record<string, string>> = {
  date: '2025-03-14',
  'date-time': '2025-03-14T08:00:00.000Z',
  'idn-email': 'kim@example.org',
};

/** One id for each name, so that an animal's `id` is the `animalId` of every other example. */
export function exampleId(name: string): string {
  const hex = hash('sha256', name.toLowerCase());
  return `019593aa-${hex.slice(0, 4)}-7${hex.slice(4, 7)}-8${hex.slice(7, 10)}-${hex.slice(10, 22)}`;
}

function exampleValue(schema: FieldSchema, name: string): unknown {
  const { type, format = '', shape, choices, items, values } = schema;
  if (shape) return exampleOf(shape);
  if (choices) return choices.values[0];
  if (items) return [exampleValue(items, name)];
  if (values) return { name: exampleValue(values, name) };
  if (format === 'uuid') return exampleId(name);
  if (type === 'string') return BY_FORMAT[format] ?? `the ${name}`;
  if (type === 'boolean') return false;
  return type === 'object' ? {} : (schema.minimum ?? 0);
}

function exampleField(field: FieldDeclaration, name: string, others: Fields): unknown {
  if (field.example !== undefined) return field.example;
  if (field.optional) return undefined;
  const { schema } = field.kind;
  const variant = schema.variants?.shapes[String(others.get(schema.variants.tag)?.example)];
  if (variant) return exampleOf(variant);
  return field.nullable && !schema.shape ? null : exampleValue(schema, name);
}

/** An answer of this shape: each field's own example, or else a plain value of its kind. */
export function exampleOf(shape: Shape): object {
  return Object.fromEntries(
    [...fieldsOf(shape)].map(([name, field]) => [
      name,
      exampleField(field, name === 'id' ? `${nameOf(shape)}Id` : name, fieldsOf(shape)),
    ]),
  );
}
