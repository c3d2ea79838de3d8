import type { types, ViewOutput } from '@slack/bolt';
import * as z from 'zod';
import { type AttachedFile, attachedFileSchema } from '../incoming/message.ts';
import { plainText } from './elements.ts';

export const EXPLAIN_MODAL = 'explain';
export const ERROR_FIELD = 'error';
const FILE_FIELD = 'file';
export const RUN_FIELD = 'run';

// A submission does not say where the modal was opened, so the modal carries that along.
const originSchema = z.object({ channel: z.string(), responseUrl: z.string().optional() });
type Origin = z.infer<typeof originSchema>;

export interface ExplainForm {
  readonly origin: Origin;
  readonly errorText: string;
  readonly files: readonly AttachedFile[];
  readonly runText: string;
}

export function explainModal({ channel, responseUrl }: Origin): types.ModalView {
  return {
    type: 'modal',
    callback_id: EXPLAIN_MODAL,
    private_metadata: JSON.stringify({ channel, responseUrl }),
    title: plainText('Explain a Spark error', 24),
    submit: plainText('Explain', 24),
    blocks: [
      field(ERROR_FIELD, 'Stack trace', 'Up to 3,000 characters. Keep the last “Caused by”.', {
        type: 'plain_text_input',
        multiline: true,
      }),
      field(FILE_FIELD, 'Or a driver log', 'Up to 10 MB. Attach a larger one to a message that mentions me.', {
        type: 'file_input',
        max_files: 1,
      }),
      field(RUN_FIELD, 'Application ID or link', 'Lets me check the error against the run.', {
        type: 'plain_text_input',
      }),
    ],
  };
}

export function readExplainForm(view: ViewOutput): ExplainForm {
  const entered = (name: string) => view.state.values[name]?.[name];
  return {
    origin: originSchema.parse(JSON.parse(view.private_metadata)),
    errorText: entered(ERROR_FIELD)?.value?.trim() ?? '',
    files: z.array(attachedFileSchema).parse(entered(FILE_FIELD)?.files ?? []),
    runText: entered(RUN_FIELD)?.value?.trim() ?? '',
  };
}

function field(name: string, label: string, hint: string, element: types.InputBlockElement): types.InputBlock {
  return {
    type: 'input',
    block_id: name,
    optional: true,
    label: plainText(label, 2000),
    hint: plainText(hint, 2000),
    element: { ...element, action_id: name },
  };
}
