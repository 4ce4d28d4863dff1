import { TIMEOUT_SECONDS } from '../limits.ts.m4';
import { failureReport, type Job, type Reply, type Report } from './protocol.ts';

/** Runs jobs in a worker, one at a time. Only the newest job is reported, so a report always fits the page's text. */
export class Runner {
  private readonly onReport: (report: Report) => void;
  private worker: Worker | undefined;
  private idle = false;
  private waiting: Job | undefined;
  private timer: number | undefined;

  constructor(onReport: (report: Report) => void) {
    this.onReport = onReport;
  }

  run(job: Job): void {
    this.waiting = job;
    this.worker ??= this.startWorker();
    if (this.idle) this.sendWaiting(this.worker);
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      clearTimeout(this.timer);
      this.idle = true;
      if (this.waiting) this.sendWaiting(worker);
      else if (data !== 'ready') this.onReport(data);
    };
    worker.onerror = ({ message }) => {
      // No retry, which would loop if the worker cannot even load. The next edit tries again.
      this.waiting = undefined;
      this.abandon(failureReport('worker-failed', `the engine stopped: ${message ?? 'it could not be loaded'}`));
    };
    return worker;
  }

  private sendWaiting(worker: Worker): void {
    worker.postMessage(this.waiting);
    this.waiting = undefined;
    this.idle = false;
    const report = failureReport('timeout', `the expansion was stopped after ${TIMEOUT_SECONDS} seconds`);
    this.timer = setTimeout(() => this.abandon(report), TIMEOUT_SECONDS * 1000);
  }

  private abandon(report: Report): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
    this.idle = false;
    if (this.waiting) this.run(this.waiting);
    else this.onReport(report);
  }
}
