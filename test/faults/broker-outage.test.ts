import { connect } from 'amqplib';
import { eventually } from '../support/eventually.js';
import { outagesOf } from '../support/log.js';
import { anonymous, signUp } from '../support/people.js';
import { AMQP_SERVER, ownName } from '../support/real-servers.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';
import { startTcpProxy } from '../support/tcp-proxy.js';

const exchange = ownName();
const messages = [];
let consumer, channel, proxy, storage, service, kim;

const about = ({ id }) => messages.filter(({ event }) => event.subject === id);
const arrival = (animal) => eventually(() => expect(about(animal)).not.toHaveLength(0));
const isReported = (state) =>
  eventually(async () => {
    const { status, body } = await anonymous(service).checkReadiness();
    expect([status, body.dependencies.rabbitmq]).toEqual([200, state]);
  });

beforeAll(async () => {
  consumer = await connect(AMQP_SERVER);
  channel = await consumer.createChannel();
  await channel.assertExchange(exchange, 'topic', { durable: true });
  const { queue } = await channel.assertQueue('', { exclusive: true });
  await channel.bindQueue(queue, exchange, 'petfolio.animal.#');
  const keep = (message) => messages.push({ ...message, event: JSON.parse(message.content) });
  await channel.consume(queue, keep, { noAck: true });

  [proxy, storage] = await Promise.all([startTcpProxy(AMQP_SERVER), createStorage()]);
  proxy.cut();
  service = await startService({ ...storage.env, AMQP_URL: proxy.url, AMQP_EXCHANGE: exchange });
  kim = await signUp({}, service);
});

afterAll(async () => {
  await service.stop('SIGKILL');
  await channel.deleteExchange(exchange);
  await Promise.all([consumer.close(), proxy.close(), storage.remove()]);
});

it('starts without the broker, and spends no attempt until it is there', async () => {
  const animal = await kim.addAnimal();
  await isReported('degraded');
  proxy.restore();

  await arrival(animal);
  await isReported('up');
  const attempts = "SELECT DISTINCT attempts FROM outbox WHERE handler = 'announce-event'";
  await eventually(async () =>
    expect(await query(storage.env, attempts)).toEqual([{ attempts: 1 }]),
  );
  expect(outagesOf(service, 'rabbitmq')).toEqual(['down', 'back']);
});

it('sends a persistent CloudEvent', async () => {
  const animal = await kim.addAnimal();
  await arrival(animal);

  const [{ fields, properties, event }] = about(animal);
  expect(fields.routingKey).toBe('petfolio.animal.registered.v1');
  expect(event.data).toEqual({ accountId: kim.accountId, animalId: animal.id });
  expect(properties).toMatchObject({
    deliveryMode: 2,
    contentType: 'application/cloudevents+json',
    messageId: event.id,
  });
});

it.each(['cut', 'stall', 'strand'])('catches up after a %s, with stable ids', async (fault) => {
  const before = outagesOf(service, 'rabbitmq');
  proxy[fault]();
  const animals = await Promise.all(Array.from({ length: 10 }, () => kim.addAnimal()));
  await eventually(() => expect(outagesOf(service, 'rabbitmq')[before.length]).toBe('down'));
  proxy.restore();

  const pending = "SELECT id FROM outbox WHERE status <> 'delivered'";
  await eventually(async () => expect(await query(storage.env, pending)).toEqual([]));
  for (const animal of animals) {
    await arrival(animal);
    expect(new Set(about(animal).map(({ event }) => event.id)).size).toBe(1);
  }
  expect(outagesOf(service, 'rabbitmq')).toEqual([...before, 'down', 'back']);
});

it('stops while the broker is stalled', async () => {
  proxy.stall();
  expect(await service.stop()).toBe(0);
});
