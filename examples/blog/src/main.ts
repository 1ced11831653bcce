import { startBlog } from './blog.js';
import { readSettings } from './settings.js';

try {
  const blog = await startBlog(readSettings(process.env));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void blog.close());
  console.log(`The blog is running at ${blog.url}/graphql`);
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  console.error(`The blog cannot start: ${message || code}`);
  process.exitCode = 1;
}
