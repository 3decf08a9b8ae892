// @ts-check
import { ObservableList } from 'awaitable-popup/mvvm';

/** @typedef {{ id?: number, place: string, nights: number }} Trip */

/** Long enough to see Save and Delete hold each other off, in ms. */
const latency = 900;

/** Stands in for a server. */
export class TripStore {
  /** @type {ObservableList<Trip>} */
  trips = new ObservableList([{ id: 1, place: 'Lisbon', nights: 4 }]);
  #lastId = 1;

  /** @returns {Promise<unknown>} */
  roundTrip() {
    return new Promise((resolve) => setTimeout(resolve, latency));
  }

  /** @param {Trip} trip */
  async save(trip) {
    await this.roundTrip();
    const index = this.trips.items.findIndex(({ id }) => id === trip.id);
    if (index < 0) this.trips.add({ ...trip, id: ++this.#lastId });
    else this.trips.replaceRange([{ ...trip }], index, 1);
  }

  /** @param {Trip} trip */
  async delete(trip) {
    await this.roundTrip();
    this.trips.removeRange(this.trips.items.filter(({ id }) => id === trip.id));
  }
}
