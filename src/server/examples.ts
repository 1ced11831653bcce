import type { Settings } from '../platform/settings/settings.js';

/** What Sandbox opens on. The values follow the settings, so they are accepted as they stand. */
export function exampleOperations(settings: Settings): string {
  const prefix = settings.STUDENT_USERNAME_PREFIXES[0] ?? 'CPE';
  const serial = '2367'.padEnd(settings.STUDENT_USERNAME_MIN_LENGTH - prefix.length - 2, '0');
  const username = `${prefix}/34/${serial}`;
  const email = `ada.obi@${settings.STUDENT_EMAIL_DOMAINS[0] ?? 'example.edu'}`;
  const password = 'river kettle 41'.padEnd(settings.PASSWORD_MIN_LENGTH, ' lantern moss copper');
  const mailbox = settings.SMTP_URL ? 'your inbox' : `${settings.PUBLIC_URL}/dev/mail`;

  return `# Put the cursor in an operation, and run it.

# 1. Sign up. Then open the mail at ${mailbox}, and confirm.
mutation SignUp {
  signUpStudent(
    input: {
      username: "${username}"
      email: "${email}"
      firstName: "Ada"
      lastName: "Obi"
      level: ${JSON.stringify(settings.LEVELS[0])}
      gender: FEMALE
      password: "${password}"
    }
  ) {
    receipt
    errors { field code message }
  }
}

# 2. Log in, by username in any spelling or by email.
mutation LogIn {
  login(input: { identifier: "${username.toLowerCase()}", password: "${password}" }) {
    tokens { accessToken refreshToken }
    errors { field code message }
  }
}

# 3. Under Headers, add Authorization with the value: Bearer <accessToken>
query Me {
  me {
    username
    email
    firstName
    ... on Student { level }
  }
}

# Live validation, as a form would ask for it.
query CheckUsername {
  checkUsername(username: "${username}") {
    valid
    available
    rules { description passed }
  }
}

# Start this before SignUp, and see the verdict change. In the connection settings, the
# subscriptions URL is ${settings.PUBLIC_URL.replace(/^http/, 'ws')}/graphql, with graphql-ws.
subscription Feedback {
  signUpFeedback(draft: { kind: STUDENT, username: "${username}" }) {
    fields { field available errors { message } }
  }
}
`;
}
