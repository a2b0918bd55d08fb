import { clearImmediate, setImmediate } from 'node:timers';
import { ignore } from '../../engine/checks.js';
import { overdueTurn } from '../event-loop.js';
import type { Destination, DestinationOpener } from './destination.js';
import { closedEarly } from './endings.js';
import { LineBatch } from './line-batch.js';
import type { Writing } from './options.js';

/** The longest time for which lines are batched for a live destination, while a busy source blocks the event loop. */
const LONGEST_GATHERING_MS = 20;

/** Writes lines to a destination. It fills one batch while the one before it is being written, and never more. */
export class DestinationWriter {
  linesWritten = 0;
  readonly destination: Destination;
  /** Set once the destination has failed. */
  failure: { readonly error: unknown } | undefined;
  /** Aborts with `failure` as its reason. */
  readonly failed = new AbortController();
  private readonly batch: LineBatch;
  private batchStartedAt = 0;
  private nextTurn: ReturnType<typeof setImmediate> | undefined = undefined;
  /** The write under way. It never rejects. */
  private sending: Promise<void> | undefined = undefined;
  private endSending: () => void = ignore;

  constructor(openDestination: DestinationOpener, writing: Writing) {
    this.batch = new LineBatch(writing);
    this.destination = openDestination(this.fail);
  }

  /** Returns a promise if the source must wait for the destination. */
  readonly add = (line: unknown): true | Promise<true> => {
    this.throwIfFailed();
    const isFirst = this.batch.isEmpty;
    this.batch.add(line);
    if (this.batch.isFull) return this.sendInTurn();
    if (!this.destination.isLive) return true;
    if (!isFirst) return Date.now() - this.batchStartedAt < LONGEST_GATHERING_MS || this.sendInTurn();
    this.batchStartedAt = Date.now();
    this.nextTurn ??= setImmediate(this.sendIfIdle);
    return true;
  };

  async finish(): Promise<number> {
    clearImmediate(this.nextTurn);
    this.batch.end();
    await this.sendInTurn();
    await this.sending;
    this.throwIfFailed();
    await this.destination.finish();
    return this.batch.linesAdded;
  }

  /** Called after an error. A live destination still gets the lines that came before it. */
  async abandon(): Promise<void> {
    clearImmediate(this.nextTurn);
    this.batch.end();
    if (this.destination.isLive) this.send();
    await this.destination.abandon();
  }

  private async sendInTurn(): Promise<true> {
    await this.sending;
    if (!this.sending) this.send();
    // A stream in memory may take every batch at once.
    await overdueTurn();
    return true;
  }

  private readonly sendIfIdle = (): void => {
    this.nextTurn = undefined;
    if (!this.sending) this.send();
  };

  private send(): void {
    if (this.failure || this.batch.isEmpty) return;
    const { linesAdded } = this.batch;
    this.sending = new Promise((resolve) => {
      this.endSending = resolve;
    });
    this.destination.write(this.batch.take()).then(() => this.sent(linesAdded), this.fail);
  }

  private sent(lineCount: number): void {
    if (this.failure) return;
    this.linesWritten = lineCount;
    this.sending = undefined;
    this.endSending();
    if (this.destination.isLive) this.send();
  }

  private readonly fail = (error: unknown): void => {
    // A web stream can fail with no reason at all, which would make a useless error.
    this.failure ??= { error: error ?? closedEarly('ERR_STREAM_DESTROYED') };
    this.failed.abort(this.failure);
    this.endSending();
  };

  private throwIfFailed(): void {
    if (this.failure) throw this.failure as unknown;
  }
}
