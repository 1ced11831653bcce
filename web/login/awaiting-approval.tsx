import { Card } from '../ui/card.js';

export const AwaitingApproval = () => (
  <Card title="Waiting for approval" icon="clock">
    <p>
      Your address is confirmed, and there is nothing more for you to do. Staff check each new
      account, and we'll mail you as soon as yours is approved.
    </p>
    <p class="card-foot">
      <a href="/">Back to the start</a>
    </p>
  </Card>
);
