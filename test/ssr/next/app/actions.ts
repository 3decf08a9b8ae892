'use server';
import { redirect } from 'next/navigation';

export async function deleteItem(id: string) {
  if (id === 'locked') return { refusal: 'The item is locked.' };
  redirect('/about');
}
