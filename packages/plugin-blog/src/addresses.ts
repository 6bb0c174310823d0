/** A URL of the site as a page would write it, so that no sign in it starts a query or an anchor. */
export const addressOf = (url: string): string => url.replace(/[%?#]/g, encodeURIComponent);
