import { randomUUID } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import { AcceptInvitationCommand } from '#application/accounts/accept-invitation';
import { CreateInvitationCommand } from '#application/accounts/create-invitation';
import { Clock } from '#application/context/clock';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { RegisterCommand } from '#application/identity/register';
import { Mediator } from '#application/mediator/mediator';
import {
  requestOf,
  type AnswerOf,
  type Request,
  type RequestType,
} from '#application/mediator/request';
import type { MemberRole } from '#domain/access/role';
import type { TimeUnit } from '#domain/time/calendar-date';
import { TimeZone } from '#domain/time/time-zone';

export const PASSWORD = 'a long walk in the rain';
export const TIME_ZONE = 'Europe/London';

type Send = <R extends Request>(
  type: RequestType<R>,
  fields: NoInfer<Omit<R, symbol>>,
) => Promise<AnswerOf<R>>;

/** Sends requests through the whole pipeline, with no more rights than this user has. */
function sender(app: INestApplicationContext, userId: string | null): Send {
  const [context, mediator] = [app.get(RequestContext), app.get(Mediator)];
  return async <R extends Request>(type: RequestType<R>, fields: Omit<R, symbol>) => {
    const caller = { ...systemCaller(randomUUID()), isSystem: false, userId };
    const result = await context.runAs(caller, () => mediator.send(requestOf(type, fields)));
    if (!result.ok) throw new Error(`${type.name} was refused: ${result.problem.message}`);
    return result.value as AnswerOf<R>;
  };
}

/** One of the demo's made-up users. */
export class Person {
  private constructor(
    readonly email: string,
    readonly accountId: string,
    readonly send: Send,
    /** The date that long before today. A negative count looks ahead. */
    readonly ago: (count: number, unit: TimeUnit) => string,
  ) {}

  static async register(app: INestApplicationContext, name: string): Promise<Person> {
    const email = `${name.toLowerCase()}@example.org`;
    const details = { email, name, password: PASSWORD, timeZone: TIME_ZONE };
    const { user, account } = await sender(app, null)(RegisterCommand, details);
    const today = TimeZone.parse(TIME_ZONE).dateAt(app.get(Clock).now());
    const ago = (count: number, unit: TimeUnit): string => today.plus(-count, unit).value;
    return new Person(email, account.id, sender(app, user.id), ago);
  }

  async admit(member: Person, accountId: string, role: MemberRole): Promise<void> {
    const { email } = member;
    const { token } = await this.send(CreateInvitationCommand, { accountId, email, role });
    await member.send(AcceptInvitationCommand, { token });
  }
}
