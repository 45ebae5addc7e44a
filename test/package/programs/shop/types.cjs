/**
 * @typedef {{ item: string, price: number }} Line
 * @typedef {{ cart: Line[], audited: string[], total: number }} State
 * @typedef {object} Events
 * @property {(line: Line) => void} buy
 * @property {() => void} audit
 * @property {() => Promise<string>} receipt
 * @typedef {import("dotwire").Dot<Events, import("dotwire/store").StoreApi<State>>} Shop
 */
module.exports = {}
