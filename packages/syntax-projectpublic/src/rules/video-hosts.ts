const YOUTUBE = /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com|youtu\.be)\//i;
const VIMEO = /^https?:\/\/(?:www\.|player\.)?vimeo\.com\//i;

export function canSeek(address: string): boolean {
  return YOUTUBE.test(address);
}

export function canPlay(address: string): boolean {
  return YOUTUBE.test(address) || VIMEO.test(address);
}
