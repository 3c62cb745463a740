// npm run format
import { formatRust } from './lib/format-rust.ts';
import { run } from './lib/shell.ts';

formatRust();
run('node', ['node_modules/prettier/bin/prettier.cjs', '--write', '--log-level=warn', '.']);
