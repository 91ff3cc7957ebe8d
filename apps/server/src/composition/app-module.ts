import { Module, type DynamicModule, type Provider, type Type } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { sectionOf } from '#api/routing/route';
import { Logger } from '#application/logging/logger';
import { UseCases } from '#application/mediator/use-cases';
import { portOf } from '#application/wiring/implements';
import { DatabaseModule } from '#infrastructure/database/database-module';
import { DatabaseSettings } from '#infrastructure/database/database-settings';
import { Environment } from '#infrastructure/settings/environment';
import { Release } from '#infrastructure/settings/release';
import { VERSION } from '../version.js';
import { classesIn } from './discover.js';
import { discoverModel } from './model.js';

/** The mark that `@Injectable()` leaves on a class. */
const INJECTABLE = '__injectable__';

function providersFor(type: Type): Provider[] {
  if (!Reflect.hasOwnMetadata(INJECTABLE, type)) return [];
  const port = portOf(type);
  return port ? [type, { provide: port, useExisting: type }] : [type];
}

/** The composition root. Handlers, adapters, controllers and tables are found, never listed. */
@Module({})
export class AppModule {
  /** `extra` adds classes that live outside the libs, as a test's own use cases do. */
  static async compose(environment: Environment, extra: Type[] = []): Promise<DynamicModule> {
    const libs = await Promise.all(
      (['libs/application', 'libs/infrastructure', 'libs/api'] as const).map(classesIn),
    );
    const classes = [...libs.flat(), ...extra];
    const useCases = new UseCases(classes);

    return {
      module: AppModule,
      // The database module logs too.
      global: true,
      exports: [Logger],
      imports: [
        CqrsModule.forRoot(),
        DiscoveryModule,
        DatabaseModule.forRoot(new DatabaseSettings(environment), await discoverModel()),
      ],
      controllers: classes.filter(sectionOf),
      providers: [
        { provide: Environment, useValue: environment },
        { provide: Release, useValue: { version: VERSION } },
        { provide: UseCases, useValue: useCases },
        ...useCases.handlers,
        ...classes.flatMap(providersFor),
      ],
    };
  }
}
