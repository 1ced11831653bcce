import { useState } from 'preact/hooks';
import { Card } from '../ui/card.js';
import { Field } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { type Application, apply } from './application.js';

const NOT_YOURS = {
  field: 'password',
  message: "That isn't the password you signed up with, or the account is confirmed already.",
};

interface Props {
  application: Application;
  onAccepted: (application: Application) => void;
  cancel: () => void;
}

/** The same form again replaces the earlier sign-up. The password proves whose that was. */
export function Correction({ application: { kind, values }, onAccepted, cancel }: Props) {
  const [email, setEmail] = useState(values.email);
  const [password, setPassword] = useState(values.password);
  const asksPassword = kind === 'STUDENT' && values.password === '';

  async function correct() {
    const problems = await apply(kind, { ...values, email, password }, onAccepted);
    const unproven = problems.some(({ field }) => field === 'username');
    return asksPassword && unproven ? [NOT_YOURS] : problems;
  }

  return (
    <Card title="Correct your address" icon="mail">
      <p>We'll send a new link to the right one.</p>
      <Form action="Send the link" submit={correct}>
        <Field
          label="Email address"
          name="email"
          type="email"
          autocomplete="email"
          value={email}
          onValue={setEmail}
        />
        {asksPassword && (
          <Field
            label="The password you chose"
            name="password"
            type="password"
            autocomplete="current-password"
            value={password}
            onValue={setPassword}
          />
        )}
      </Form>
      <p class="card-foot">
        <button class="text-button" type="button" onClick={cancel}>
          Keep the address as it is
        </button>
      </p>
    </Card>
  );
}
