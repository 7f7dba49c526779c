// The process that mesa-process.ts starts. It answers each message by calling `onMesa` of the module that it was given.
import { runnerImport } from 'vite';

const loading = runnerImport(process.argv[2]);
process.on('message', async (values) => process.send((await loading).module.onMesa(...values)));
