import { useState } from 'preact/hooks';
import type { StaffRolesQuery } from '../../generated/operations.js';
import { Input, Tick, toggled } from '../parts/inputs.js';
import { useConsole } from '../viewer.js';

/** Returns the fields that choose permissions, and what is chosen in them. */
export function usePermissionPicker(known: StaffRolesQuery['permissions'], before: string[]) {
  const { viewer } = useConsole();
  const { superuser, permissions: held } = viewer.user;
  const descriptions = new Map(known.map(({ name, description }) => [name, description]));
  // A superuser types an application's names. Anyone else can only pass on those that they hold.
  const typed = superuser ? before.filter((name) => !descriptions.has(name)) : [];
  const [ticked, setTicked] = useState(toggled(before, typed, false));
  const [text, setText] = useState(typed.join('\n'));
  const offered = [...new Set([...descriptions.keys(), ...(superuser ? [] : [...held, ...before])])]
    // What was given already may be kept or taken away, even by someone who can't grant it.
    .filter((name) => viewer.holds(name) || before.includes(name));

  const fields = (
    <>
      <fieldset class="ticks">
        <legend>Permissions</legend>
        {offered.map((name) => (
          <Tick
            key={name}
            checked={ticked.includes(name)}
            onChecked={(on) => setTicked(toggled(ticked, [name], on))}
            detail={descriptions.get(name) ?? "An application's own."}
          >
            <code>{name}</code>
          </Tick>
        ))}
      </fieldset>
      {superuser && (
        <Input
          label="Your applications' permissions"
          name="permissions"
          type="lines"
          value={text}
          onValue={setText}
          hint="One a line, as in posts.edit_any. Matric passes them on in the access token."
        />
      )}
    </>
  );
  return { fields, permissions: [...ticked, ...(text.match(/[^\s,]+/g) ?? [])] };
}
