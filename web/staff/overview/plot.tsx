import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { StaffOverviewQuery } from '../../generated/operations.js';
import { counted, figure } from '../wording.js';

type Day = StaffOverviewQuery['overview']['days'][number];

const HEIGHT = 280;
const MARGIN = { top: 28, right: 20, bottom: 48, left: 48 };
const DATE_LABEL_WIDTH = 72;

const dayFormat = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});
const dayOf = ({ date }: Day) => dayFormat.format(new Date(date));
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

/** From 0 to at least `most`, in at most five whole steps of 1, 2 or 5 times a power of ten. */
function ticksTo(most: number): number[] {
  const rough = Math.max(1, most / 5);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, n) => n * step);
}

/** The plot is drawn at its real width, so that its text keeps its size on a phone. */
function useWidth() {
  const ref = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(280);
  useLayoutEffect(() => {
    const measure = () => setWidth(ref.current?.clientWidth || 280);
    const observer = new ResizeObserver(measure);
    if (ref.current) observer.observe(ref.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, width] as const;
}

export function Plot({ days }: { days: Day[] }) {
  const [ref, width] = useWidth();
  const ticks = ticksTo(Math.max(...days.flatMap(({ signUps, logins }) => [signUps, logins])));
  const right = width - MARGIN.right;
  const floor = HEIGHT - MARGIN.bottom;
  const slot = (right - MARGIN.left) / days.length;
  const bar = Math.min(28, slot * 0.6);
  const x = (index: number) => MARGIN.left + slot * (index + 0.5);
  const y = (count: number) => floor - (count / Math.max(...ticks)) * (floor - MARGIN.top);
  const labelEvery = Math.ceil(DATE_LABEL_WIDTH / slot);
  const total = (key: 'signUps' | 'logins') => days.reduce((sum, day) => sum + day[key], 0);
  const signUps = counted(total('signUps'), 'sign-up');
  const logins = counted(total('logins'), 'login');

  return (
    <figure class="plot" ref={ref}>
      <figcaption>
        <span class="key" data-series="sign-ups">
          {signUps}
        </span>
        <span class="key" data-series="logins">
          {logins}
        </span>
      </figcaption>
      <svg
        viewBox={`0 0 ${width} ${HEIGHT}`}
        role="img"
        aria-label={`${signUps} and ${logins} in the last ${days.length} days. The table below has each day.`}
      >
        <text x={0} y={12}>
          Number a day
        </text>
        {ticks.map((tick) => (
          <g key={tick}>
            <line
              class={tick ? 'rule' : 'axis'}
              x1={MARGIN.left}
              x2={right}
              y1={y(tick)}
              y2={y(tick)}
            />
            <text x={MARGIN.left - 8} y={y(tick) + 4} text-anchor="end">
              {compact.format(tick)}
            </text>
          </g>
        ))}
        {days.map((day, index) => (
          <g key={day.date}>
            <rect
              class="reach"
              x={x(index) - slot / 2}
              y={MARGIN.top}
              width={slot}
              height={floor - MARGIN.top}
            />
            <rect
              class="sign-ups"
              x={x(index) - bar / 2}
              y={y(day.signUps)}
              width={bar}
              height={floor - y(day.signUps)}
            />
            {slot > 12 && <circle class="logins" cx={x(index)} cy={y(day.logins)} r={2} />}
            {(days.length - 1 - index) % labelEvery === 0 && (
              <>
                <line class="axis" x1={x(index)} x2={x(index)} y1={floor} y2={floor + 5} />
                <text x={x(index)} y={floor + 20} text-anchor="middle">
                  {dayOf(day)}
                </text>
              </>
            )}
            <title>{`${dayOf(day)}: ${counted(day.signUps, 'sign-up')}, ${counted(day.logins, 'login')}`}</title>
          </g>
        ))}
        <polyline
          class="logins"
          points={days.map((day, n) => `${x(n)},${y(day.logins)}`).join(' ')}
        />
        <text x={(MARGIN.left + right) / 2} y={HEIGHT - 4} text-anchor="middle">
          Day (UTC)
        </text>
      </svg>
      <details>
        <summary>Show as a table</summary>
        <table class="figures">
          <thead>
            <tr>
              <th scope="col">Day (UTC)</th>
              <th scope="col">Sign-ups</th>
              <th scope="col">Logins</th>
            </tr>
          </thead>
          <tbody>
            {[...days].reverse().map((day) => (
              <tr key={day.date}>
                <th scope="row">{dayOf(day)}</th>
                <td>{figure(day.signUps)}</td>
                <td>{figure(day.logins)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </figure>
  );
}
