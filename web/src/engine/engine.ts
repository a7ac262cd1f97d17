import type { Bytes, Host, Message, Request } from "./protocol.ts";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  run(): number;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** An instance of the WebAssembly module. After `run` has thrown, it must not be used again. */
export class Engine {
  readonly #exports: Exports;
  #answerTo: (message: Message, payload: Uint8Array) => Uint8Array | string | undefined = () => undefined;
  #answer: Uint8Array = new Uint8Array();

  constructor(module: WebAssembly.Module) {
    // The C library links these, but a command touches no file and has no environment.
    const notSupported = (): number => 52;
    const instance = new WebAssembly.Instance(module, {
      host: {
        send: (message: number, messageSize: number, payload: number, payloadSize: number) =>
          this.#send(this.#bytes(message, messageSize), this.#bytes(payload, payloadSize)),
        receive: (address: number) => this.#bytes(address, this.#answer.length).set(this.#answer),
      },
      env: { emscripten_notify_memory_growth: () => undefined },
      wasi_snapshot_preview1: {
        fd_read: notSupported,
        fd_write: notSupported,
        fd_seek: notSupported,
        fd_close: notSupported,
        environ_get: () => 0,
        environ_sizes_get: (count: number, size: number) => {
          for (const address of [count, size]) this.#bytes(address, 4).fill(0);
          return 0;
        },
      },
    });
    this.#exports = instance.exports as unknown as Exports;
    this.#exports._initialize();
  }

  get memory(): number {
    return this.#exports.memory.buffer.byteLength;
  }

  /** Returns the exit status. */
  run(request: Request, host: Host): number {
    const pieces: Bytes[] = [];
    this.#answerTo = (message, payload) => {
      switch (message.kind) {
        case "request":
          // JSON would escape half of a surrogate pair, which the engine's reader refuses.
          return JSON.stringify({
            ...request,
            arguments: request.arguments.map((text) => text.replace(/\p{Cs}/gu, "\uFFFD")),
          });
        case "read":
          return host.read(message.name, message.limit).subarray(0, message.limit + 1);
        case "layOut":
          return host.layOut(message.graph);
        case "piece":
          pieces.push(payload.slice());
          break;
        case "write":
          host.write(message.name, pieces.splice(0));
          break;
        default:
          host.hear(message);
      }
      return undefined;
    };
    return this.#exports.run();
  }

  #bytes(address: number, size: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, address, size);
  }

  #send(message: Uint8Array, payload: Uint8Array): number {
    try {
      const answer = this.#answerTo(JSON.parse(decoder.decode(message)) as Message, payload) ?? "";
      this.#answer = typeof answer === "string" ? encoder.encode(answer) : answer;
      return this.#answer.length;
    } catch (thrown) {
      const error = thrown as Error & { code?: string };
      this.#answer = encoder.encode(error.code ?? error.message);
      return ~this.#answer.length;
    }
  }
}
