import type { SelectQueryBuilder } from 'typeorm';
import { type Accounts, toUser, type UserRow } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import { type PageArgs, paginate } from '../api/pages.js';
import type { Database } from '../platform/database/database.js';
import { isStorable, isUuid } from '../platform/database/failures.js';
import { narrowBySearch } from './search.js';
import type { UserFilter } from './user-inputs.js';
import { UserPage } from './user-payloads.js';

/** Lists and searches accounts. A page comes with its roles, in one statement. */
export class Directory {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
  ) {}

  async find(id: string): Promise<User | null> {
    return isUuid(id) ? this.accounts.findById(id) : null;
  }

  async list(filter: UserFilter, page: PageArgs): Promise<UserPage> {
    const matching = await this.matching(filter);
    const found = await paginate<User>(page, {
      keyOf: (user) => user.usernameKey,
      fetch: async (after, most) => {
        const query = matching.clone().select(this.accounts.columns);
        if (after) query.andWhere('u.username_key > :after', { after });
        const rows = await query.orderBy('u.username_key').limit(most).getRawMany<UserRow>();
        return rows.map(toUser);
      },
    });
    const count = async () =>
      (await matching.clone().select('count(*)::int', 'n').getRawOne<{ n: number }>())?.n ?? 0;
    return Object.assign(new UserPage(), found, { count });
  }

  private async matching({
    search,
    roleId,
    ...exact
  }: UserFilter): Promise<SelectQueryBuilder<User>> {
    const query = this.db.manager.createQueryBuilder(User, 'u');
    if (!isStorable(`${search} ${exact.level}`) || (roleId && !isUuid(roleId))) {
      return query.where('false');
    }
    for (const [name, value] of Object.entries(exact)) {
      if (value !== null && value !== undefined)
        query.andWhere(`u.${name} = :${name}`, { [name]: value });
    }
    if (roleId) {
      query.andWhere('u.id IN (SELECT user_id FROM role_holders WHERE role_id = :roleId)', {
        roleId,
      });
    }
    if (search) await narrowBySearch(this.db, query, search);
    return query;
  }
}
