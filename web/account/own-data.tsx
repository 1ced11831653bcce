import { request } from '../api/client.js';
import { ExportMyDataDocument } from '../generated/operations.js';
import { Panel } from '../session/panel.js';
import { useOutcome } from './outcome.js';
import { saveFile } from './save-file.js';

async function download(username: string) {
  const { json, errors } = (await request(ExportMyDataDocument)).exportMyData;
  if (json) saveFile(`account-${username}.json`, 'application/json', json);
  return errors;
}

export function OwnData({ username }: { username: string }) {
  const outcome = useOutcome();
  const start = () => void outcome.run(() => download(username), 'Your download has started.');
  return (
    <Panel title="Your data">
      <div class="setting">
        <p class="note">Your profile, picture, roles, devices and activity, as one JSON file.</p>
        <button class="button secondary" type="button" aria-disabled={outcome.busy} onClick={start}>
          {outcome.busy && <span class="spinner" />}
          Download my data
        </button>
      </div>
      {outcome.view}
    </Panel>
  );
}
