export const LoginDetails = ({ username, email }: { username: string; email: string }) => (
  <dl class="facts">
    <dt>Username</dt>
    <dd>{username}</dd>
    <dt>Email address</dt>
    <dd>{email}</dd>
  </dl>
);
