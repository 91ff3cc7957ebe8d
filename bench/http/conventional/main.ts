// Nest as its documentation teaches: Express, a JWT guard, ValidationPipe, a service, repositories.
import 'reflect-metadata';
import { createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  Injectable,
  Module,
  UnauthorizedException,
  ValidationPipe,
  type ExecutionContext,
} from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { JwtModule, JwtService } from '@nestjs/jwt';
import { TypeOrmModule } from '@nestjs/typeorm';
import pino from 'pino';
import { AnimalsController } from './animals-controller.js';
import { AnimalsService } from './animals-service.js';
import * as model from './entities.js';

@Injectable()
class AuthGuard {
  constructor(private readonly jwt: JwtService) {}

  async canActivate(context: ExecutionContext) {
    const request = context.switchToHttp().getRequest();
    try {
      request.user = await this.jwt.verifyAsync(request.headers.authorization?.split(' ')[1]);
      return true;
    } catch {
      throw new UnauthorizedException();
    }
  }
}

const entities = Object.values(model);

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'mariadb', url: process.env.DATABASE_URL, entities }),
    TypeOrmModule.forFeature(entities),
    JwtModule.register({
      publicKey: createPublicKey(readFileSync(process.env.JWT_PRIVATE_KEY_FILE)),
      verifyOptions: { issuer: 'petfolio', audience: 'petfolio-api' },
    }),
  ],
  controllers: [AnimalsController],
  providers: [AnimalsService, { provide: APP_GUARD, useClass: AuthGuard }],
})
class AppModule {}

const log = pino({ base: null }, pino.destination({ sync: true }));
const app = await NestFactory.create(AppModule, { logger: ['error'] });
app.use((request, response, next) => {
  const startedAt = performance.now();
  response.on('finish', () => {
    const durationMs = performance.now() - startedAt;
    log.info({ userId: request.user?.sub, outcome: response.statusCode, durationMs }, request.path);
  });
  next();
});
app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
await app.listen(0, '127.0.0.1');
console.log(`Conventional Nest is listening on ${await app.getUrl()}`);
