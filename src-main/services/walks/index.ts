export { replayOf, walkOfRun } from './replays.ts';
