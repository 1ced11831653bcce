import { useQuery } from '../../api/use-query.js';
import { StaffOverviewDocument } from '../../generated/operations.js';
import { Panel } from '../../session/panel.js';
import { Input } from '../parts/inputs.js';
import { Loaded } from '../parts/loaded.js';
import { Screen } from '../parts/screen.js';
import { hrefTo, oneOf, type Route, setFilter } from '../route.js';
import { figure } from '../wording.js';
import { Plot } from './plot.js';

const PERIODS = {
  '7': 'Last 7 days',
  '30': 'Last 30 days',
  '90': 'Last 90 days',
  '365': 'Last year',
};

const TOTALS = [
  ['students', 'Students', { kind: 'STUDENT' }],
  ['lecturers', 'Lecturers', { kind: 'LECTURER' }],
  ['pending', 'Pending', { status: 'PENDING' }],
  ['awaitingApproval', 'Awaiting approval', { status: 'AWAITING' }],
  ['suspended', 'Suspended', { status: 'SUSPENDED' }],
] as const;

export function Overview({ route }: { route: Route }) {
  const days = oneOf(PERIODS, route.params.get('days')) ?? '30';
  const query = useQuery(StaffOverviewDocument, { days: Number(days) });
  return (
    <>
      <Screen title="Overview">
        <Loaded query={query}>
          {({ overview }) => (
            <div class="totals">
              {TOTALS.map(([key, label, filter]) => (
                <a
                  key={key}
                  href={hrefTo('people', filter)}
                  data-tone={key === 'awaitingApproval' && overview[key] > 0 ? 'fair' : undefined}
                >
                  <span>{label}</span> <b>{figure(overview[key])}</b>
                </a>
              ))}
            </div>
          )}
        </Loaded>
      </Screen>
      {query.data && (
        <Panel title="Sign-ups and logins">
          <div class="period">
            <Input
              label="Period"
              name="days"
              options={Object.entries(PERIODS)}
              value={days}
              onValue={(value) => setFilter('days', value)}
            />
          </div>
          <Plot days={query.data.overview.days} />
        </Panel>
      )}
    </>
  );
}
