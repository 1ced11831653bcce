import { Icon } from './icon.js';

/** Hardly anyone breaks these, so they are listed only when broken. */
export const QUIET_RULES = ['TOO_LONG', 'INVALID_FORMAT'];

const MARKS = {
  untouched: { icon: 'circle', spoken: '' },
  passed: { icon: 'check', spoken: 'Met: ' },
  failed: { icon: 'cross', spoken: 'Not met: ' },
} as const;

interface Props {
  /** A rule whose `passed` is null is left open: not met yet, and no fault either. */
  rules: { code: string; description: string; passed: boolean | null }[];
  /** Nothing is marked before the person has typed. */
  touched: boolean;
}

export const Checklist = ({ rules, touched }: Props) => (
  <ul class="checklist">
    {rules.map(({ code, description, passed }) => {
      const state = touched && passed !== null ? (passed ? 'passed' : 'failed') : 'untouched';
      return (
        <li key={code} data-state={state}>
          <Icon name={MARKS[state].icon} />
          <span class="unseen">{MARKS[state].spoken}</span>
          {description}
        </li>
      );
    })}
  </ul>
);
