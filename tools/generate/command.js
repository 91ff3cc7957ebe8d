// A command around one method of an entity: load, act, save, map.
import { argumentFor, clockPort, each, port } from './arguments.js';
import { camel, pascal } from './names.js';
import { isExported, Refusal, search } from './source.js';

export function command({ name, className, method, signature, feature }) {
  const noun = search(new RegExp(`class (\\w+)Repository extends Repository<${className}>`));
  const faker = [`a${className}`, `an${className}`].find(isExported);
  if (!noun || !isExported(`on${noun}`)) {
    throw new Refusal(
      `${className} must be an entity with a repository and a policy of its own, as Visit has VisitRepository and onVisit.`,
    );
  }
  if (!faker) throw new Refusal(`The spec needs a${className}() in test/fakers.`);

  const [one, many, id] = [camel(noun), camel(pascal(feature)), `${camel(noun)}Id`];
  const [dto, notFound, mapper] = [`${noun}Dto`, `${noun}Errors.notFound`, `to${noun}Dto`];
  // A DTO that holds more than the entity does, as an animal's, is read back.
  const readsBack = !isExported(mapper);
  const args = signature.parameters.map((parameter) => argumentFor(parameter, 'command'));
  const ports = [
    port(many, `${noun}Repository`),
    ...(readsBack ? [port('readModel', `${noun}ReadModel`)] : []),
    port('unitOfWork', 'UnitOfWork'),
    ...clockPort(args),
  ];
  const act = `spied.${method}(${each(args, 'expected')})`;

  const source = `
    @Allowed(on${noun}('${noun === 'Account' ? 'manage' : 'edit'}'))
    export class ${name}Command extends Command<${dto}> {
      @Field(is.id) readonly ${id}!: string;
      ${each(args, 'field').join('\n')}
    }

    @CommandHandler(${name}Command)
    export class ${name}Handler {
      constructor(${each(ports, 'parameter')}) {}

      async execute(command: ${name}Command): Promise<Result<${dto}>> {
        const ${one} = await this.${many}.find(command.${id});
        if (!${one}) return failure(${notFound});

        ${one}.${method}(${each(args, 'passed')});
        this.${many}.update(${one});
        await this.unitOfWork.saveChanges();
        return ${readsBack ? `found(await this.readModel.get(${one}.id), ${notFound})` : `success(${mapper}(${one}))`};
      }
    }`;

  const spec = `
    function setUp() {
      const ${one} = ${faker}();
      // The rule has its own spec, beside the entity.
      const spied = spy(${one});
      when(${act}).thenReturn();
      ${each(ports, 'mock').join('\n')}
      when(${many}.find(${one}.id)).thenResolve(${one});
      ${readsBack ? `when(readModel.get(${one}.id)).thenResolve({ id: ${one}.id });\n` : ''}\
      const handler = new ${name}Handler(${each(ports, 'fake')});
      const send = (${id}) => handler.execute(requestOf(${name}Command, { ${[id, ...each(args, 'input')]} }));
      return { ${one}, spied, ${many}, unitOfWork, send };
    }

    describe('${name}Handler', () => {
      it('calls ${method}, saves, and answers with the result', async () => {
        const { ${one}, spied, ${many}, unitOfWork, send } = setUp();

        expect(await send(${one}.id)).toMatchObject(success({ id: ${one}.id }));

        verify(${many}.update(${one})).calledAfter(${act});
        verify(unitOfWork.saveChanges()).calledAfter(${many}.update(${one}));
      });

      it('fails for one that is not there', async () => {
        const { unitOfWork, send } = setUp();

        expect(await send('gone')).toEqual(failure(${notFound}));
        verify(unitOfWork.saveChanges()).never();
      });
    });`;

  return {
    source,
    spec,
    ports: [`${noun}Repository`, `${noun}ReadModel`, 'UnitOfWork'],
    names: [`on${noun}`, `${noun}Errors`, mapper, `type ${dto}`, faker],
  };
}
