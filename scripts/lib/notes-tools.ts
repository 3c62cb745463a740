// Where `npm run check:notes` installs the tools that lecturers make their notes with.
import { resolve } from 'node:path';

export const NOTES_TOOLS = resolve('target/notes');
export const NOTES_PYTHON = resolve(
  NOTES_TOOLS,
  process.platform === 'win32' ? 'venv/Scripts/python.exe' : 'venv/bin/python',
);
