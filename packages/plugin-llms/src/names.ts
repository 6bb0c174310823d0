export const LLMS_FILE = "llms.txt";
