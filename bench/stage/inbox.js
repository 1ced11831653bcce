import { SMTPServer } from 'smtp-server';

/** An SMTP server on loopback that keeps only when each recipient last got a mail. */
export async function openInbox() {
  const arrivals = new Map();
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      stream.resume().on('end', () => {
        arrivals.set(envelope.rcptTo[0].address, Date.now());
        done();
      });
    },
  }).on('error', () => {});
  server.server.on('connection', (socket) => socket.setNoDelay());
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `smtp://127.0.0.1:${server.server.address().port}`,
    arrivals,
    close: () => new Promise((closed) => server.close(closed)),
  };
}
