import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { ProofJob, ProofRequest } from '#shared/api/proofs.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { problemKey } from '#shared/proofs/knowledge.ts';
import { call } from '../api/call.ts';
import { usePulse } from '../api/pulse.ts';
import { runCommand } from '../api/use-command.ts';

const POLL_MS = 250;

/** The exact searches of this window's process. They go on when the user turns to another screen. */
export const useProofJobs = defineStore('proof-jobs', () => {
  const pulse = usePulse();
  const jobs = shallowRef<ProofJob[]>([]);
  const running = computed(() => jobs.value.filter(({ state }) => state === 'running'));
  /** In CPU seconds, for every search that the user starts. */
  const timeLimit = ref<number | null>(60);
  /** The problems that the proof dialog offers, at most one of each plan. None while it is closed. */
  const opened = shallowRef<readonly Problem[]>([]);
  /** What the user calls them, if anything. */
  const openedName = ref<string | null>(null);
  let timer: number | undefined;
  let newestPoll = 0;

  async function poll(): Promise<void> {
    clearTimeout(timer);
    const thisPoll = ++newestPoll;
    // The frame reports a lost connection, and its return polls again.
    const answer = await call('proofs.jobs', {}).catch(() => null);
    if (thisPoll !== newestPoll || !answer) return;
    const wereRunning = running.value.length;
    jobs.value = answer;
    if (running.value.length < wereRunning) void pulse.refresh();
    if (running.value.length > 0) timer = window.setTimeout(poll, POLL_MS);
  }

  // Every command refreshes the pulse, so starting and cancelling come through here.
  watch(() => [pulse.file, pulse.urgency], poll, { immediate: true });

  function jobFor(problem: Problem): ProofJob | undefined {
    const key = problemKey(problem);
    return jobs.value.find((job) => problemKey(job.problem) === key);
  }

  async function start(request: Omit<ProofRequest, 'maxSeconds'>): Promise<void> {
    await runCommand('proofs.start', { ...request, maxSeconds: timeLimit.value });
    await poll();
    // A short search can end between two polls.
    await pulse.refresh();
  }

  const cancel = (problem: Problem): Promise<unknown> => runCommand('proofs.cancel', { problem });

  function open(problems: readonly Problem[], name: string | null = null): void {
    [opened.value, openedName.value] = [problems, name];
  }

  return { running, timeLimit, opened, openedName, open, jobFor, start, cancel };
});
