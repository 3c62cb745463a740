// Chance and time, made so that a run can be repeated: every board plays its game out afresh.
import { Coins } from '../generated/core.js';

export const STAND_INS = ['Math', 'Date', 'performance'];

/** In the order of their names. Only those that the code mentions are made. */
export function standIns(globals: Set<string>, seed: number): unknown[] {
  let coins: Coins | undefined;
  let readings = 0;
  const now = (): number => ++readings;
  const random = (): number => (coins ??= new Coins(seed)).toss();
  const date = (): unknown =>
    class extends Date {
      static override now = now;
      constructor(...parts: unknown[]) {
        super(...((parts.length > 0 ? parts : [now()]) as [number]));
      }
    };
  return [
    globals.has('Math') ? Object.create(Math, { random: { value: random } }) : undefined,
    globals.has('Date') ? date() : undefined,
    globals.has('performance') ? { now } : undefined,
  ];
}
