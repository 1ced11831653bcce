/** The pages are in English, and a month's name can't be mistaken for a day. */
const LOCALE = 'en-GB';

const date = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium' });
const dateTime = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });

/** As in "31 Jan 2030", in the browser's time zone. */
export const formatDate = (instant: string) => date.format(new Date(instant));

/** As in "31 Jan 2030, 09:30", in the browser's time zone. */
export const formatDateTime = (instant: string) => dateTime.format(new Date(instant));
