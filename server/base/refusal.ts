import { InputError } from '../../shared/base/errors.ts';

/** Bad input with a status other than 400. */
export class Refusal extends InputError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
