import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { onTestFinished } from 'vitest';
import { COMMAND, folderWith } from './command.js';

/** Starts the server on the folder `root` among these files. */
export async function serve(files) {
  const folder = folderWith(files);
  const args = [COMMAND, 'mcp', '--root', 'root', '--audit-log', 'log'];
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: folder, stderr: 'ignore' }));
  onTestFinished(() => client.close());
  const answers = [];
  async function call(name, input = {}) {
    const answer = await client.callTool({ name, arguments: input });
    answers.push(JSON.stringify(answer));
    return answer.isError ? answer.content[0].text : answer.structuredContent;
  }
  return { folder, client, call, answers };
}
