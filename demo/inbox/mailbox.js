import { arrival, samples } from './samples.js';

/** Stands in for a server's delay. */
const roundTrip = () => new Promise((resolve) => setTimeout(resolve, 1200));

/** The app's data. It knows nothing of popups, and fires `change` for the view. */
class Mailbox extends EventTarget {
  folder = 'Inbox';
  filter = {};
  awayUntil = '';
  #mails = samples.map((mail) => ({ folder: 'Inbox', isStarred: false, ...mail }));

  /** The open folder's mails, as far as the filter lets them through. */
  get visible() {
    const { words = '', unread, starred } = this.filter;
    return this.#mails
      .filter((mail) => mail.folder === this.folder && !mail.isDeleted)
      .filter((mail) => (!unread || mail.isUnread) && (!starred || mail.isStarred))
      .filter(({ from, subject, text }) => `${from} ${subject} ${text}`.toLowerCase().includes(words.toLowerCase()));
  }

  set(changes) {
    this.edit(this, changes);
  }

  edit(mail, changes) {
    Object.assign(mail, changes);
    this.dispatchEvent(new Event('change'));
  }

  toggleStar(mail) {
    this.edit(mail, { isStarred: !mail.isStarred });
  }

  add(folder, { subject, ...mail }) {
    this.#mails.unshift({
      from: 'Me',
      time: 'Now',
      isStarred: false,
      ...mail,
      subject: subject || 'No subject',
      folder,
    });
    this.dispatchEvent(new Event('change'));
  }

  /** Gives the mail that has arrived. */
  async fetchNew() {
    await roundTrip();
    this.add('Inbox', { ...arrival, isUnread: true });
    return arrival;
  }
}

export const mailbox = new Mailbox();
