import { fieldsOf, type FieldDeclaration } from '#application/fields/field';
import type { FieldSchema, Shape } from '#application/fields/field-kind';

export type JsonSchema = Readonly<Record<string, unknown>>;

const PLAIN_KEYWORDS = [
  'type',
  'format',
  'pattern',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'minItems',
  'maxItems',
  'uniqueItems',
  'default',
] as const;

export function nameOf(shape: Shape): string {
  return shape.name.replace(/(Dto|Fields)$/, '');
}

function orNull(schema: JsonSchema): JsonSchema {
  if (typeof schema.type === 'string') return { ...schema, type: [schema.type, 'null'] };
  if (Array.isArray(schema.anyOf))
    return { anyOf: [...(schema.anyOf as object[]), { type: 'null' }] };
  return { oneOf: [schema, { type: 'null' }] };
}

function narrowed(field: FieldDeclaration, schema: FieldSchema): FieldDeclaration {
  return { ...field, kind: { ...field.kind, schema }, example: undefined };
}

/** Turns declared fields into JSON Schema, and collects the named schemas as it meets them. */
export class Schemas {
  readonly named: Record<string, JsonSchema> = {};

  refTo(name: string, schema: JsonSchema): JsonSchema {
    const known = (this.named[name] ??= schema);
    if (JSON.stringify(known) !== JSON.stringify(schema)) {
      throw new Error(`Two different schemas are called ${name}.`);
    }
    return { $ref: `#/components/schemas/${name}` };
  }

  ofShape(shape: Shape): JsonSchema {
    const fields = [...fieldsOf(shape)];
    const variants = fields.map(([, { kind }]) => kind.schema.variants).find(Boolean);
    return this.refTo(
      nameOf(shape),
      variants ? this.ofUnion(shape, variants) : this.ofFields(fields),
    );
  }

  /** Gives a named enum its values, where they are only known once every route has been read. */
  define(name: string, schema: JsonSchema): void {
    this.named[name] = schema;
  }

  ofPage(shape: Shape): JsonSchema {
    return this.refTo(`${nameOf(shape)}Page`, {
      type: 'object',
      required: ['items', 'nextCursor'],
      properties: {
        items: { type: 'array', items: this.ofShape(shape) },
        nextCursor: {
          type: ['string', 'null'],
          description: 'Send it as `cursor` for the next page. Null on the last page.',
          examples: [null],
        },
      },
    });
  }

  ofFields(fields: readonly (readonly [string, FieldDeclaration])[]): JsonSchema {
    const required = fields.filter(([, { optional }]) => !optional).map(([name]) => name);
    return {
      type: 'object',
      ...(required.length > 0 && { required }),
      properties: Object.fromEntries(fields.map(([name, field]) => [name, this.ofField(field)])),
    };
  }

  ofField({ kind, nullable, description, example }: FieldDeclaration): JsonSchema {
    const schema = this.ofValue(kind.schema);
    return {
      ...(nullable ? orNull(schema) : schema),
      ...(description !== undefined && { description }),
      ...(example !== undefined && { examples: [example] }),
    };
  }

  ofValue(schema: FieldSchema): JsonSchema {
    const { type, constant, options, shape, choices, items, values } = schema;
    if (shape) return this.ofShape(shape);
    if (options) return { anyOf: options.map((option) => this.ofValue(option)) };
    if (constant !== undefined) return { type, const: constant };
    if (choices) return this.refTo(choices.name, { type: 'string', enum: choices.values });

    const given = PLAIN_KEYWORDS.filter((keyword) => schema[keyword] !== undefined);
    return {
      ...Object.fromEntries(given.map((keyword) => [keyword, schema[keyword]])),
      ...(items && { items: this.ofValue(items) }),
      ...(values && { additionalProperties: this.ofValue(values) }),
    };
  }

  /** A schema for each value of the tag, so that a client's compiler can tell them apart. */
  private ofUnion(shape: Shape, { tag, shapes }: NonNullable<FieldSchema['variants']>): JsonSchema {
    const options = Object.entries(shapes).map(([value, variant]) => {
      const fields = [...fieldsOf(shape)].map(([name, field]) => {
        const { kind } = field;
        if (name === tag)
          return [name, narrowed(field, { type: 'string', constant: value })] as const;
        return [
          name,
          kind.schema.variants ? narrowed(field, { type: 'object', shape: variant }) : field,
        ] as const;
      });
      return [value, this.refTo(nameOf(variant) + nameOf(shape), this.ofFields(fields))] as const;
    });
    const mapping = Object.fromEntries(options.map(([value, { $ref }]) => [value, $ref]));
    return { oneOf: options.map(([, ref]) => ref), discriminator: { propertyName: tag, mapping } };
  }
}
