import type { SelectQueryBuilder } from 'typeorm';
import { type Accounts, toUser, type UserRow } from '../accounts/accounts.js';
import { User } from '../accounts/user.js';
import { type PageArgs, paginate } from '../api/pages.js';
import type { Database } from '../platform/database/database.js';
import { isStorable, isUuid } from '../platform/database/failures.js';
import type { UserFilter } from './user-inputs.js';
import { UserPage } from './user-payloads.js';

const MOST_WORDS = 6;
const LONGEST_SEARCH = 300;

/** Exactly the expression that the index `users_search` holds. */
const SEARCHED = `searchable(u.username || ' ' || u.email || ' ' || coalesce(u.first_name, '') || ' ' || coalesce(u.last_name, ''))`;

const literally = (word: string) => word.normalize('NFKD').replace(/[\\%_]/g, '\\$&');

/** Lists and searches accounts: one statement a page, roles included. */
export class Directory {
  constructor(
    private readonly db: Database,
    private readonly accounts: Accounts,
  ) {}

  async find(id: string): Promise<User | null> {
    return isUuid(id) ? this.accounts.findById(id) : null;
  }

  async list(filter: UserFilter, page: PageArgs): Promise<UserPage> {
    const found = await paginate<User>(page, {
      keyOf: (user) => user.usernameKey,
      fetch: async (after, most) => {
        const query = this.matching(filter).select(this.accounts.columns);
        if (after) query.andWhere('u.username_key > :after', { after });
        return (await query.orderBy('u.username_key').limit(most).getRawMany<UserRow>()).map(
          toUser,
        );
      },
    });
    return Object.assign(new UserPage(), found, { count: () => this.count(filter) });
  }

  private async count(filter: UserFilter): Promise<number> {
    const row = await this.matching(filter).select('count(*)::int', 'n').getRawOne<{ n: number }>();
    return row?.n ?? 0;
  }

  private matching({ search, roleId, ...exact }: UserFilter): SelectQueryBuilder<User> {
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
    const words = search?.slice(0, LONGEST_SEARCH).match(/\S+/g) ?? [];
    for (const [index, word] of words.slice(0, MOST_WORDS).entries()) {
      query.andWhere(`${SEARCHED} LIKE searchable(:word${index})`, {
        [`word${index}`]: `%${literally(word)}%`,
      });
    }
    return query;
  }
}
