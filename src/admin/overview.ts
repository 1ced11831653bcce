import { Arg, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { badRequest } from '../api/errors.js';
import { Allow } from '../api/operations.js';
import type { Clock } from '../platform/clock.js';
import type { Database } from '../platform/database/database.js';

const MOST_DAYS = 366;

@ObjectType({ description: 'One day, in UTC.' })
class DayCount {
  @Field(() => String, { description: 'As in 2030-01-31.' })
  date!: string;

  @Field(() => Int, { description: 'People who signed up themselves.' })
  signUps!: number;

  @Field(() => Int, { description: 'Successful logins.' })
  logins!: number;
}

@ObjectType({ description: 'The department in figures.' })
class Overview {
  @Field(() => Int, { description: 'Students, of any status.' })
  students!: number;

  @Field(() => Int, { description: 'Lecturers, of any status.' })
  lecturers!: number;

  @Field(() => Int, { description: 'Accounts that are unconfirmed or unapproved.' })
  pending!: number;

  @Field(() => Int, { description: 'Sign-ups that wait for staff.' })
  awaitingApproval!: number;

  @Field(() => Int, { description: 'Suspended accounts.' })
  suspended!: number;

  @Field(() => [DayCount], { description: 'Each of the last days, ending with today.' })
  days!: DayCount[];
}

const TOTALS = `
  SELECT count(*) FILTER (WHERE kind = 'STUDENT')::int AS students,
         count(*) FILTER (WHERE kind = 'LECTURER')::int AS lecturers,
         count(*) FILTER (WHERE status = 'PENDING')::int AS pending,
         count(*) FILTER (WHERE awaiting_approval)::int AS "awaitingApproval",
         count(*) FILTER (WHERE status = 'SUSPENDED')::int AS suspended
  FROM users`;

const onDay = (action: string) => `(
  SELECT count(*)::int FROM audit_events
  WHERE action = '${action}' AND created_at >= day AND created_at < day + interval '24 hours')`;

const DAYS = `
  SELECT to_char(day AT TIME ZONE 'UTC', 'YYYY-MM-DD') AS date,
         ${onDay('account.signed_up')} AS "signUps", ${onDay('login.succeeded')} AS logins
  FROM (SELECT date_trunc('day', $1::timestamptz, 'UTC') - n * interval '24 hours' AS day
        FROM generate_series(0, $2::int - 1) n) days
  ORDER BY day`;

export class Statistics {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async overview(days: number): Promise<Overview> {
    if (days < 1 || days > MOST_DAYS) throw badRequest(`days must be from 1 to ${MOST_DAYS}.`);
    const [totals] = await this.db.manager.query<[Omit<Overview, 'days'>]>(TOTALS);
    return { ...totals, days: await this.db.manager.query(DAYS, [this.clock.now(), days]) };
  }
}

@Resolver()
export class OverviewResolver {
  constructor(private readonly statistics: Statistics) {}

  @Allow('users.read')
  @Query(() => Overview, { description: 'Totals, and sign-ups and logins by day.' })
  overview(
    @Arg('days', () => Int, { defaultValue: 30, description: `From 1 to ${MOST_DAYS}.` })
    days: number,
  ): Promise<Overview> {
    return this.statistics.overview(days);
  }
}
