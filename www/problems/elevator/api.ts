import { type Amount, costProblem, type CostProblem } from '../../core/calls.ts';

export interface ElevatorOptions {
  /** How long the ride takes. */
  elevator: Amount;
  stairs: Amount;
  /** `break-even` (the default), `stairs`, `never`, `wait-for` or `optimal-random`. */
  strategy?: string;
  /** How long `wait-for` waits. The default is 10. */
  wait?: Amount;
}

/** `arrival` may be `Infinity`. */
export type Elevator = CostProblem<ElevatorOptions, { arrival: Amount }>;

export const api: Elevator = costProblem('elevator');
