// A query around one method of a read model.
import { argumentFor, clockPort, each, port } from './arguments.js';
import { camel, pascal } from './names.js';
import { isExported, Refusal } from './source.js';

const RETURNS = /^Promise<(?<answer>Page<(?<item>\w+Dto)>|\w+Dto)(?<orNull> \| null)?>$/;
const PAGE = { input: 'limit: 1', passed: 'query', expected: 'query' };

export function query({ name, className, method, signature: { parameters, returns }, feature }) {
  const { answer, item, orNull } = RETURNS.exec(returns)?.groups ?? {};
  if (!className.endsWith('ReadModel') || !answer) {
    throw new Refusal(
      'A query needs a method of a read model that promises XDto, XDto | null or Page<XDto>.',
    );
  }
  const policy = `on${pascal(/^(\w+)Id$/.exec(parameters[0]?.name)?.[1] ?? '')}`;
  if (!isExported(policy)) {
    throw new Refusal(
      `The first parameter of ${method}() decides who may ask. It must be an id that has a policy, such as animalId.`,
    );
  }

  const args = parameters.map((one) =>
    one.type === 'PageFields' ? PAGE : argumentFor(one, 'query'),
  );
  const [reads, errors] = [camel(pascal(feature)), className.replace(/ReadModel$/, 'Errors')];
  const ports = [port(reads, className), ...clockPort(args)];
  const read = `await this.${reads}.${method}(${each(args, 'passed')})`;
  const stored = item ? "{ items: [{ id: 'one' }], nextCursor: null }" : "{ id: 'one' }";

  const source = `
    @Allowed(${policy}('read'))
    export class ${name}Query extends ${args.includes(PAGE) ? 'QueryWith(PageFields)' : 'Query'}<${answer}> {
      ${each(args, 'field').join('\n')}
    }

    @QueryHandler(${name}Query)
    export class ${name}Handler {
      constructor(${each(ports, 'parameter')}) {}

      async execute(query: ${name}Query): Promise<Result<${answer}>> {
        return ${orNull ? `found(${read}, ${errors}.notFound)` : `success(${read})`};
      }
    }`;

  const whenNull = `
    it('fails when there is none', async () => {
      expect(await ask(null)).toEqual(failure(${errors}.notFound));
    });`;

  const spec = `
    function ask(stored) {
      const query = requestOf(${name}Query, { ${each(args, 'input')} });
      ${each(ports, 'mock').join('\n')}
      when(${reads}.${method}(${each(args, 'expected')})).thenResolve(stored);
      return new ${name}Handler(${each(ports, 'fake')}).execute(query);
    }

    describe('${name}Handler', () => {
      it('answers with what the read model finds', async () => {
        const stored = ${stored};

        expect(await ask(stored)).toEqual(success(stored));
      });
      ${orNull ? whenNull : ''}
    });`;

  return { source, spec, ports: [className], names: [policy, errors, `type ${item ?? answer}`] };
}
