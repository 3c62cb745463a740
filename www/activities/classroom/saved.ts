// What the lecturer's browser keeps: the last plan, the contest in progress, and the secrets of its rooms.
import { readStored, writeStored } from '../../shell/storage.ts';
import type { ClassPlan } from '../../generated/types/index.ts';
import type { Contest } from './core.ts';

const VERSION = 1;
const [PLAN, CONTEST, ROOMS] = ['hindsight.class.plan', 'hindsight.class.contest', 'hindsight.class.rooms'];

export interface OwnRoom {
  code: string;
  secret: string;
  /** When it was opened, in milliseconds since 1970. */
  opened: number;
}

function read<Value>(key: string): Partial<Value> {
  const stored = readStored(key) as (Value & { version?: number }) | null | undefined;
  return stored?.version === VERSION ? stored : {};
}

export const savedPlan = (): ClassPlan | undefined => read<{ plan: ClassPlan }>(PLAN).plan;
/** What the plan lacks of the game that it was made from. */
export const savedRemark = (): string => String(read<{ remark: string }>(PLAN).remark ?? '');
export const savePlan = (plan: ClassPlan, remark = ''): boolean =>
  writeStored(PLAN, { version: VERSION, plan, remark });

/** It carries its own version, which the core checks. */
export const savedContest = (): Contest | undefined => (readStored(CONTEST) as Contest | null) ?? undefined;
export const saveContest = (contest: Contest): boolean => writeStored(CONTEST, contest);

/** The newest first. */
export function ownRooms(): OwnRoom[] {
  const { rooms } = read<{ rooms: OwnRoom[] }>(ROOMS);
  return Array.isArray(rooms) ? rooms.filter((room) => typeof room?.secret === 'string') : [];
}

export function keepRoom(room: OwnRoom): boolean {
  const rooms = [room, ...ownRooms().filter(({ code }) => code !== room.code)];
  return writeStored(ROOMS, { version: VERSION, rooms: rooms.slice(0, 100) });
}
