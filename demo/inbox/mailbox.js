import { arrival, samples } from './samples.js';
import { load, store } from './storage.js';

/** Stands in for a server's delay. */
const roundTrip = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** The app's data. It knows nothing of popups, and fires `change` for the view. */
class Mailbox extends EventTarget {
  folder = 'Inbox';
  filter = {};
  sortBy = 'date';
  isCompact = false;
  isSyncing = false;
  /** The `day` of the user's return and the `reply` to send until then, or `null`. */
  away = null;
  #syncCount = 0;
  /** Newest first. */
  #mails = [...(load('drafts') ?? []), ...samples.map((mail) => ({ folder: 'Inbox', isStarred: false, ...mail }))];

  /** The mails of every folder. */
  get all() {
    return this.#mails.filter((mail) => !mail.isDeleted);
  }

  get inFolder() {
    return this.all.filter((mail) => mail.folder === this.folder);
  }

  /** The open folder's mails that match the filter, in the chosen order. */
  get visible() {
    const { words = '', unread, starred } = this.filter;
    const wanted = words.trim().toLowerCase();
    const mails = this.inFolder
      .filter((mail) => (!unread || mail.isUnread) && (!starred || mail.isStarred))
      .filter(({ from, subject, text }) => `${from} ${subject} ${text}`.toLowerCase().includes(wanted));
    return this.sortBy === 'date' ? mails : mails.sort((a, b) => a[this.sortBy].localeCompare(b[this.sortBy]));
  }

  get isFiltered() {
    return Object.values(this.filter).some((value) => value.trim());
  }

  /** A URL for the open folder's mails, as one text file. */
  get textUrl() {
    const text = this.inFolder.map(({ from, subject, text }) => `${from}: ${subject}\n\n${text.replace(/^ +/gm, '')}`);
    return `data:text/plain;charset=utf-8,${encodeURIComponent(text.join('\n\n---\n\n'))}`;
  }

  set(changes) {
    this.edit(this, changes);
  }

  edit(mail, changes) {
    Object.assign(mail, changes);
    const drafts = this.all.filter(({ isDraft }) => isDraft);
    store('drafts', drafts);
    this.dispatchEvent(new Event('change'));
  }

  toggleStar(mail) {
    this.edit(mail, { isStarred: !mail.isStarred });
  }

  saveDraft(draft, fields) {
    this.#putFirst(draft, { ...fields, folder: 'Drafts', isDraft: true });
  }

  send(draft, fields) {
    this.#putFirst(draft, { ...fields, folder: 'Sent', isDraft: false });
  }

  /** Asks the server which folders a mail can move to. */
  async foldersFor(mail) {
    await roundTrip(300);
    return ['Inbox', 'Bills', 'Archive'].filter((folder) => folder !== mail.folder);
  }

  /** Gives the mail that has arrived. Every second call fails, so that the demo can show a failure. */
  async fetchNew() {
    this.set({ isSyncing: true });
    await roundTrip(1200);
    this.set({ isSyncing: false });
    if (++this.#syncCount % 2 === 0) throw new Error('The server did not answer.');
    const mail = {};
    this.#putFirst(mail, { ...arrival, folder: 'Inbox', isUnread: true });
    return mail;
  }

  #putFirst(mail, changes) {
    this.#mails = [mail, ...this.#mails.filter((other) => other !== mail)];
    this.edit(mail, { from: 'Me', time: 'Now', isStarred: Boolean(mail.isStarred), ...changes });
  }
}

export const mailbox = new Mailbox();

/** A draft may have no subject yet. */
export const subjectOf = (mail) => mail.subject.trim() || 'No subject';
