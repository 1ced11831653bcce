import { Icon } from './icon.js';

const MARKS = {
  untouched: { icon: 'circle', spoken: '' },
  passed: { icon: 'check', spoken: 'Met: ' },
  failed: { icon: 'cross', spoken: 'Not met: ' },
} as const;

interface Props {
  rules: { code: string; description: string; passed: boolean }[];
  /** Nothing is marked before the person has typed. */
  touched: boolean;
}

export const Checklist = ({ rules, touched }: Props) => (
  <ul class="checklist">
    {rules.map(({ code, description, passed }) => {
      const state = touched ? (passed ? 'passed' : 'failed') : 'untouched';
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
