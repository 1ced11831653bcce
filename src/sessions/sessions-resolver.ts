import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { Allow, Stream } from '../api/operations.js';
import { OK, OkPayload } from '../api/payloads.js';
import { watch } from '../platform/watch.js';
import type { Viewer } from './authenticator.js';
import { CurrentViewer } from './context.js';
import { RevokeSessionInput } from './inputs.js';
import { SessionView } from './payloads.js';
import type { Sessions } from './sessions.js';

@Resolver()
export class SessionsResolver {
  constructor(private readonly sessions: Sessions) {}

  @Allow('signed-in')
  @Query(() => [SessionView], { description: "The caller's live sessions, latest first." })
  async mySessions(@CurrentViewer() { user, sessionId }: Viewer): Promise<SessionView[]> {
    const sessions = await this.sessions.list(user.id);
    return sessions.map((session) => ({ ...session, current: session.id === sessionId }));
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, { description: "Ends one of the caller's sessions, at once." })
  async revokeSession(
    @Arg('input', () => RevokeSessionInput, { description: 'Which one.' })
    input: RevokeSessionInput,
    @CurrentViewer() viewer: Viewer,
  ): Promise<OkPayload> {
    await this.sessions.revoke(viewer, input.id);
    return OK;
  }

  @Allow('signed-in')
  @Mutation(() => OkPayload, { description: "Ends all of the caller's sessions but this one." })
  async revokeOtherSessions(@CurrentViewer() viewer: Viewer): Promise<OkPayload> {
    await this.sessions.revokeOthers(viewer);
    return OK;
  }

  @Allow('enrolling')
  @Stream(() => Boolean, {
    description:
      "Emits true when the caller's session is ended from anywhere. The socket then closes with 4410.",
  })
  sessionEnded(@Ctx('sessionEnded') ended: AbortSignal): AsyncIterable<boolean> {
    return watch({
      listen(wake) {
        ended.addEventListener('abort', wake);
        return () => ended.removeEventListener('abort', wake);
      },
      read: () => ended.aborted || undefined,
      isLast: () => true,
    });
  }
}
