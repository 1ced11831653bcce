import type { StaffListedFragment } from '../../generated/operations.js';
import { Tag } from '../parts/table.js';

export const Standing = ({ status, awaitingApproval, superuser }: StaffListedFragment) => (
  <span class="tags">
    {status === 'ACTIVE' && <Tag tone="good">Active</Tag>}
    {status === 'SUSPENDED' && <Tag tone="bad">Suspended</Tag>}
    {status === 'PENDING' && (
      <Tag tone="fair">{awaitingApproval ? 'Awaiting approval' : 'Pending'}</Tag>
    )}
    {superuser && <Tag tone="accent">Superuser</Tag>}
  </span>
);
