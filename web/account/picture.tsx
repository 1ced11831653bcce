import { useRef } from 'preact/hooks';
import type { Account } from '../../src/client/index.js';
import { request } from '../api/client.js';
import { RemoveAvatarDocument, SetAvatarDocument } from '../generated/operations.js';
import { Panel } from '../session/panel.js';
import { useOutcome } from './outcome.js';

/** The API's limit, checked here too so that a phone doesn't upload a file only to be refused. */
const MOST_MEGABYTES = 5;

/** Null when the file has gone, or may not be read. */
const dataUrlOf = (file: File) =>
  new Promise<string | null>((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result as string | null);
    reader.readAsDataURL(file);
  });

async function upload(file: File) {
  if (file.size > MOST_MEGABYTES * 2 ** 20) {
    return [{ message: `Choose a picture of at most ${MOST_MEGABYTES} MB.` }];
  }
  const image = await dataUrlOf(file);
  if (!image) return [{ message: "We couldn't read that file. Choose another." }];
  return (await request(SetAvatarDocument, { input: { image } })).setAvatar.errors;
}

const remove = async () => (await request(RemoveAvatarDocument)).removeAvatar.errors;

export function Picture({ user }: { user: Account }) {
  const outcome = useOutcome();
  const chooser = useRef<HTMLInputElement>(null);

  function onChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const file = input.files?.[0];
    // Otherwise the same file can't be chosen twice running.
    input.value = '';
    if (file) void outcome.run(() => upload(file), 'Your picture is saved.');
  }

  return (
    <Panel title="Picture">
      <p class="note">JPEG, PNG or WebP, up to {MOST_MEGABYTES} MB. We crop it to a square.</p>
      <input
        ref={chooser}
        type="file"
        accept="image/jpeg,image/png,image/webp"
        hidden
        onChange={onChosen}
      />
      <div class="buttons">
        <button
          class="button secondary"
          type="button"
          aria-disabled={outcome.busy}
          onClick={() => chooser.current?.click()}
        >
          {outcome.busy && <span class="spinner" />}
          Choose a picture
        </button>
        {user.avatarUrl && (
          <button
            class="button secondary"
            type="button"
            onClick={() => void outcome.remove(remove, 'Your picture is removed.')}
          >
            Remove<span class="unseen"> picture</span>
          </button>
        )}
      </div>
      {outcome.view}
    </Panel>
  );
}
