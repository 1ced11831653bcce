import type { ComponentType } from 'preact';
import { useState } from 'preact/hooks';
import { useQuery } from '../api/use-query.js';
import {
  CheckLinkDocument,
  type LinkPurpose,
  type ProblemFragment,
} from '../generated/operations.js';
import { Card } from '../ui/card.js';
import { type DeadLink, NewLink } from './new-link.js';

export interface LiveLink {
  token: string;
  username: string;
  email: string;
  needsPassword: boolean;
  related: string[];
  /** Passes a submission's errors on, and offers a new link when this one has died meanwhile. */
  noticeDeath: (errors: ProblemFragment[]) => ProblemFragment[];
}

interface Props {
  purpose: LinkPurpose;
  /** Shown while the link works. Mail scanners run scripts, so it must wait for a press. */
  Step: ComponentType<LiveLink>;
}

const deathIn = (errors: ProblemFragment[]) =>
  errors
    .map(({ code }) => code)
    .find((code) => code === 'TOKEN_EXPIRED' || code === 'TOKEN_INVALID');

function CheckedLink({ purpose, Step, token }: Props & { token: string }) {
  const { data, failure, retry } = useQuery(CheckLinkDocument, { token, purpose });
  const [diedSince, setDiedSince] = useState<DeadLink>();

  if (failure) {
    return (
      <Card title="We couldn't check your link" icon="alert" tone="bad">
        <p role="alert">{failure}</p>
        <button class="button" type="button" onClick={retry}>
          Try again
        </button>
      </Card>
    );
  }
  if (!data) {
    return (
      <p class="waiting" role="status">
        <span class="spinner" /> Checking your link…
      </p>
    );
  }

  const { errors, username, email, ...link } = data.checkLink;
  const dead = diedSince ?? deathIn(errors);
  if (dead) return <NewLink purpose={purpose} dead={dead} />;
  if (errors.length > 0 || !username || !email) {
    return (
      <Card title="This link can't be used" icon="alert" tone="bad">
        <p>{errors.map(({ message }) => message).join(' ')}</p>
      </Card>
    );
  }

  const noticeDeath = (found: ProblemFragment[]) => {
    setDiedSince(deathIn(found));
    return found;
  };
  return <Step {...link} {...{ token, username, email, noticeDeath }} />;
}

/** A page that a mailed link opens. Without a token, it offers to send one. */
export function LinkPage(props: Props) {
  const token = new URLSearchParams(location.search).get('token')?.trim();
  return token ? <CheckedLink {...props} token={token} /> : <NewLink purpose={props.purpose} />;
}
