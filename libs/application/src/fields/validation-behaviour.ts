import { Injectable } from '@nestjs/common';
import { invalidFields } from '#domain/kernel/problem';
import { failure } from '#domain/kernel/result';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import type { RequestType } from '../mediator/request.js';
import { validate } from './validate.js';

/** Reports every badly shaped field at once, before anything is read or written. */
@Injectable()
export class ValidationBehaviour implements Behaviour {
  wrap(_type: RequestType, next: Step): Step {
    return (request) => {
      const errors = validate(request);
      if (Object.keys(errors).length === 0) return next(request);
      return Promise.resolve(failure(invalidFields(errors)));
    };
  }
}
