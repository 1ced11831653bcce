/** The size of libuv's pool, which it takes from the real environment and not from `.env`. */
export const threadPoolSize = Number(process.env.UV_THREADPOOL_SIZE) || 4;
