import { McpServer, type CallToolResult, type ServerContext } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { describeFailure } from '../../core/failure.ts';
import { VERSION } from '../../core/version.ts';
import { AuditLog } from '../audit-log.ts';
import { readHouseStyle } from '../house-style.ts';
import { readKnownIds } from '../id-lists.ts';
import { EXIT, UsageError, parse } from '../usage.ts';
import { Archive, type Call } from './archive.ts';
import { checkChain, checkFiles, explainFinding } from './check-tools.ts';
import { getEntry, searchEntries } from './entry-tools.ts';
import { Root } from './root.ts';
import type { Tool } from './tool.ts';

const TOOLS = [checkFiles, searchEntries, getEntry, checkChain, explainFinding];
const INSTRUCTIONS =
  'Reads the Aurigent Research records in one folder. Only EXECUTIVE records can be read: of any other, only its ID and class are shown.';

const FLAGS = {
  root: { type: 'string', default: '.' },
  known: { type: 'string', multiple: true },
  'house-style': { type: 'string' },
  'audit-log': { type: 'string' },
  'bare-labels': { type: 'boolean', default: false },
} as const;

const PROGRESS_EVERY_MS = 250;

function callOf({ mcpReq: { signal, _meta, notify } }: ServerContext): Call {
  const progressToken = _meta?.progressToken;
  let nextAt = 0;
  const onProgress = (progress: number, total: number): void => {
    if (progressToken === undefined || signal.aborted || (performance.now() < nextAt && progress < total)) return;
    nextAt = performance.now() + PROGRESS_EVERY_MS;
    // A client that has gone away needs no progress.
    notify({ method: 'notifications/progress', params: { progressToken, progress, total } }).catch(() => {});
  };
  return { signal, onProgress };
}

async function answer(
  tool: Tool,
  input: Record<string, unknown>,
  archive: Archive,
  call: Call,
): Promise<CallToolResult> {
  try {
    const structuredContent = await tool.run(input, archive, call);
    return { structuredContent, content: [{ type: 'text', text: JSON.stringify(structuredContent) }] };
  } catch (error) {
    // The message of an unforeseen error could quote a record.
    return {
      isError: true,
      content: [{ type: 'text', text: error instanceof UsageError ? error.message : describeFailure(error) }],
    };
  }
}

function createServer(archive: Archive): McpServer {
  const server = new McpServer({ name: 'aurigent-validator', version: VERSION }, { instructions: INSTRUCTIONS });
  const annotations = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };
  for (const tool of TOOLS) {
    const { name, description, input: inputSchema, output: outputSchema } = tool;
    server.registerTool(name, { description, inputSchema, outputSchema, annotations }, (input, context) =>
      answer(tool, input, archive, callOf(context)),
    );
  }
  return server;
}

/** Serves until its client closes standard input. */
export async function runMcp(args: string[]): Promise<number> {
  const { values } = parse({ args, options: FLAGS });
  const archive = new Archive(await Root.at(values.root), {
    known: await readKnownIds(values.known),
    bareLabels: values['bare-labels'],
    houseStyle: await readHouseStyle(values['house-style']),
    auditLog: new AuditLog(values['audit-log']),
  });
  serveStdio(() => createServer(archive));
  return EXIT.passed;
}
