import type { Server } from 'node:http';
import { Server as Listener, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';

const SWEEP_MS = 50;
const QUIET_TURN_MS = 0.5;
const MOST_TURNS = 1000;

/** Ends a server's connections without failing a request. Make it before the server listens. */
export class Drain {
  private readonly server: Server;
  private readonly sockets = new Set<Socket>();
  private accepted = 0;
  private isDraining = false;

  constructor(fastify: FastifyInstance) {
    this.server = fastify.server;
    this.server.on('connection', (socket: Socket) => {
      this.accepted += 1;
      this.sockets.add(socket.once('close', () => this.sockets.delete(socket)));
    });
    fastify.addHook('onSend', (_request, reply, payload, done) => {
      if (this.isDraining) reply.header('connection', 'close');
      done(null, payload);
    });
  }

  /**
   * Takes no new connection, and closes each open one after its next answer. One that stays idle is
   * closed after `graceMs`: a proxy may be sending on it at this moment, and cannot repeat a POST.
   */
  async run(graceMs: number): Promise<void> {
    await this.acceptWaiting();
    this.isDraining = true;
    const sweep = (): void => {
      this.closeIdle();
      timer = setTimeout(sweep, SWEEP_MS);
    };
    let timer = setTimeout(sweep, graceMs);
    // The HTTP server's own close() would also drop the idle connections at once.
    await new Promise((closed) => Listener.prototype.close.call(this.server, closed));
    clearTimeout(timer);
  }

  /** Closing a listener resets what the kernel has queued for it, so this waits for a lull. */
  private async acceptWaiting(): Promise<void> {
    await nextTurn();
    for (let turn = 0; turn < MOST_TURNS; turn += 1) {
      const [before, startedAt] = [this.accepted, performance.now()];
      await nextTurn();
      if (this.accepted === before && performance.now() - startedAt < QUIET_TURN_MS) return;
    }
  }

  private closeIdle(): void {
    this.server.closeIdleConnections();
    // Node counts a connection that has yet to send anything as busy.
    for (const socket of this.sockets) if (socket.bytesRead === 0) socket.destroy();
  }
}
