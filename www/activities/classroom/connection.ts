// A WebSocket to the class server that comes back by itself. Phones and the projector share it.
import type { ClassReply, ClassRequest } from '../../generated/types/index.ts';

/** The server beats every 5 s. A socket that died in a pocket says nothing, so silence is the sign. */
const SILENCE_MS = 12_000;
const ANSWER_MS = 5000;
const STALE_MS = 6000;
const [FIRST_RETRY_MS, LAST_RETRY_MS] = [250, 3000];

export interface Listener {
  /** The first message of each connection. */
  hello(): ClassRequest;
  /** `isFirst` marks the first view after connecting. */
  hear(reply: Exclude<ClassReply, { kind: 'beat' }>, isFirst: boolean): void;
  lost(): void;
}

export class Connection {
  /** Whether a view has come since the last break. */
  isLive = false;

  #socket?: WebSocket;
  #timer?: ReturnType<typeof setTimeout>;
  #retryMs = FIRST_RETRY_MS;
  #sent = 0;
  #heard = 0;
  #lastMessage = 0;
  #clockOffset = 0;
  readonly #listener: Listener;
  readonly #ending = new AbortController();

  constructor(listener: Listener) {
    this.#listener = listener;
    const { signal } = this.#ending;
    const wake = (): void => {
      if (!document.hidden && (!this.isLive || Date.now() - this.#lastMessage > STALE_MS)) this.#reconnect(0);
    };
    addEventListener('online', () => this.#reconnect(0), { signal });
    addEventListener('pageshow', (event) => event.persisted && this.#reconnect(0), { signal });
    document.addEventListener('visibilitychange', wake, { signal });
    this.#connect();
  }

  /** Whether the server has dealt with everything that was sent. */
  get isSettled(): boolean {
    return this.isLive && this.#heard >= this.#sent;
  }

  /** Whole seconds until a deadline on the server's clock, whatever this device's clock says. */
  secondsUntil(deadline: number): number {
    return Math.max(0, Math.ceil((deadline - Date.now() - this.#clockOffset) / 1000));
  }

  /** False if there is no connection to send it on. */
  send(request: ClassRequest): boolean {
    if (!this.isLive) return false;
    this.#socket?.send(JSON.stringify(request));
    this.#sent++;
    this.#expect(ANSWER_MS);
    return true;
  }

  close(): void {
    this.#ending.abort();
    this.#hangUp();
  }

  #connect(): void {
    const address = new URL('socket', location.href);
    const socket = (this.#socket = new WebSocket(address.href.replace(/^http/, 'ws')));
    [this.#sent, this.#heard] = [1, 0];
    socket.addEventListener('open', () => socket.send(JSON.stringify(this.#listener.hello())));
    socket.addEventListener('message', ({ data }) => socket === this.#socket && this.#take(JSON.parse(data)));
    socket.addEventListener('close', () => socket === this.#socket && this.#retry());
    this.#expect(SILENCE_MS);
  }

  #take(reply: ClassReply): void {
    this.#lastMessage = Date.now();
    this.#expect(SILENCE_MS);
    if (reply.kind === 'beat') {
      this.#clockOffset = reply.now - Date.now();
      return;
    }
    const isFirst = !this.isLive;
    if ('receipt' in reply)
      [this.isLive, this.#heard, this.#retryMs] = [true, reply.receipt.heard, FIRST_RETRY_MS];
    else this.close();
    this.#listener.hear(reply, isFirst);
  }

  #expect(withinMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#retry(), withinMs);
  }

  /** At a random moment, so that a class does not come back all at once. */
  #retry(): void {
    this.#reconnect(this.#retryMs * (0.5 + Math.random() / 2));
    this.#retryMs = Math.min(LAST_RETRY_MS, this.#retryMs * 2);
  }

  #reconnect(delayMs: number): void {
    this.#hangUp();
    this.#timer = setTimeout(() => this.#connect(), delayMs);
    this.#listener.lost();
  }

  #hangUp(): void {
    clearTimeout(this.#timer);
    this.#socket?.close();
    [this.#socket, this.isLive] = [undefined, false];
  }
}
