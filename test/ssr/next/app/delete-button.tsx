'use client';
import { confirmAsync } from 'awaitable-popup';
import { deleteItem } from './actions';

function ignoreRedirect(error: Error & { digest?: string }) {
  if (!error.digest?.startsWith('NEXT_REDIRECT')) throw error;
}

export function DeleteButton({ id }: { id: string }) {
  async function action() {
    const reply = await deleteItem(id).catch(ignoreRedirect);
    if (reply) throw new Error(reply.refusal);
  }
  return <button onClick={() => confirmAsync('Delete the item?', { action })}>Delete</button>;
}
