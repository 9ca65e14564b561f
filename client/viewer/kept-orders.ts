import { createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo } from 'preact/hooks';
import { store, stored } from '../base/storage.ts';

/** Where a seat's standing orders are stored. Without it, they last as long as the page. */
export const OrdersKey = createContext<string | undefined>(undefined);

/** What an earlier page on this seat gave to `useKeptOrders`. */
export function useEarlierOrders<T>(): T | undefined {
  const key = useContext(OrdersKey);
  return useMemo(() => (key === undefined ? undefined : (stored(key) as T | undefined)), [key]);
}

/** Keeps a JSON value for the page that takes this seat after a reload. */
export function useKeptOrders<T>(orders: T): void {
  const key = useContext(OrdersKey);
  useLayoutEffect(() => {
    if (key !== undefined) store(key, orders);
  }, [key, JSON.stringify(orders)]);
}
