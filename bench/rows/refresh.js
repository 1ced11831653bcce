import { alternate } from '../load/drive.js';
import { startMatric } from '../matric/start.js';
import { plain } from '../report/figures.js';

export async function measure(stage) {
  const matric = await startMatric(stage);
  const [data] = await alternate(stage.sizes, [matric.refresh]);
  return [plain('Refreshes', data.rate, '/s', { data })];
}
