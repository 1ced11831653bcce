import { alternate } from '../load/drive.js';
import { share } from '../report/figures.js';

const TITLES = {
  me: '`me`',
  check: '`checkUsername`',
  login: 'login',
  refresh: 'refresh',
  searchNumber: 'search by number',
  searchSurname: 'search by surname',
};

/** For each work, the share of a baseline Matric's rate that a changed one keeps. */
export async function compare(stage, { title, changed, baseline, works, must, aim }) {
  const figures = [];
  for (const name of works) {
    const [ours, theirs] = await alternate(stage.sizes, [changed[name], baseline[name]]);
    figures.push(share(`${title}: ${TITLES[name]}`, ours, theirs, { must, aim }));
  }
  return figures;
}
