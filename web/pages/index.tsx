import { useSendingOn, useUser } from '../login/use-user.js';
import { Card } from '../ui/card.js';
import { Icon } from '../ui/icon.js';
import { mount, site } from '../ui/mount.js';

const Choice = ({ href, title, detail }: { href: string; title: string; detail: string }) => (
  <li>
    <a href={href}>
      <span>
        <strong>{title}</strong> <span class="note">{detail}</span>
      </span>
      <Icon name="arrow" />
    </a>
  </li>
);

function Home() {
  useSendingOn(useUser());
  return (
    <Card title="Welcome" icon="person">
      <p>One account for students and lecturers of {site.institution}.</p>
      <a class="button" href="/login">
        Log in
      </a>
      {site.hasSignUp && (
        <a class="button secondary" href="/sign-up">
          Create an account
        </a>
      )}
      <h2>Can't log in?</h2>
      <ul class="choices">
        <Choice
          href="/forgot-password"
          title="Reset your password"
          detail="If you have forgotten it"
        />
        <Choice href="/activate" title="Activate your account" detail="If the first mail is lost" />
      </ul>
      {(site.hasSandbox || site.hasMailbox) && (
        <>
          <h2>For developers</h2>
          <ul class="choices">
            {site.hasSandbox && (
              <Choice href="/graphql" title="Apollo Sandbox" detail="Try the GraphQL API" />
            )}
            {site.hasMailbox && (
              <Choice href="/dev/mail" title="Local mailbox" detail="Read the mail that was sent" />
            )}
          </ul>
        </>
      )}
    </Card>
  );
}

mount(<Home />);
