import { connect } from 'node:net';

const PATIENCE = 30_000;
const NOTHING = Buffer.alloc(0);

/** A request as it goes on the wire. With a body it is a POST. */
export function httpRequest(path, headers, json) {
  const body = json ? JSON.stringify(json) : '';
  let head = `${json ? 'POST' : 'GET'} ${path} HTTP/1.1\r\nhost: 127.0.0.1\r\n`;
  for (const name in headers) head += `${name}: ${headers[name]}\r\n`;
  if (json)
    head += `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n`;
  return `${head}\r\n${body}`;
}

/** The body, or undefined while some of it is still to come. */
function bodyOf(head, rest) {
  const length = /\r\ncontent-length: (\d+)/i.exec(head)?.[1];
  if (length) return rest.length >= Number(length) ? rest : undefined;
  const chunks = [];
  for (let at = 0; ;) {
    const lineEnd = rest.indexOf('\r\n', at);
    if (lineEnd < 0) return undefined;
    const size = Number.parseInt(rest.latin1Slice(at, lineEnd), 16);
    at = lineEnd + size + 4;
    if (!(at <= rest.length)) return undefined;
    if (size === 0) return Buffer.concat(chunks);
    chunks.push(rest.subarray(lineEnd + 2, at - 2));
  }
}

/** A keep-alive connection to loopback, lighter than Node's client: it shares the servers' cores. */
export class Connection {
  #socket;
  #received = NOTHING;
  #waiting;

  constructor(port) {
    const fail = (error) => this.#waiting?.reject(error);
    this.#socket = connect({ host: '127.0.0.1', port, noDelay: true, timeout: PATIENCE })
      .on('data', (data) => this.#read(data))
      .on('error', fail)
      .on('timeout', () => fail(new Error('The server did not answer')))
      .on('close', () => fail(new Error('The server closed the connection')));
  }

  /** Sends a request, and throws unless the answer is a 200 whose JSON passes the check. */
  async ask({ request, check }) {
    if (this.#socket.destroyed) throw new Error('The connection is closed');
    const { head, body } = await new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      this.#socket.write(request);
    });
    if (head.startsWith('HTTP/1.1 200') && check(JSON.parse(body), head)) return;
    throw new Error(`Wrong answer: ${head.slice(9, 12)} ${body.slice(0, 300)}`);
  }

  close() {
    this.#socket.destroy();
  }

  #read(data) {
    const all = this.#received.length > 0 ? Buffer.concat([this.#received, data]) : data;
    const headEnd = all.indexOf('\r\n\r\n');
    const head = headEnd > 0 && all.latin1Slice(0, headEnd);
    const body = head && bodyOf(head, all.subarray(headEnd + 4));
    this.#received = body ? NOTHING : all;
    if (body) this.#waiting.resolve({ head, body: body.toString() });
  }
}
