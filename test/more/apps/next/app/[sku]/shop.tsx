'use client';

import type { FlashOn } from 'flash-on/mini';
import Link from 'next/link';
import { useEffect, useRef, useState } from 'react';
import { Price } from '../price';

export function Shop({ sku, listPrice }: { sku: string; listPrice: number }) {
  const [rise, setRise] = useState(0);
  const note = useRef<FlashOn>(null);
  useEffect(() => void Object.assign(window, { ready: true }), []);
  return (
    <>
      <Price sku={sku} price={listPrice + rise} />
      <flash-on
        ref={note}
        watch
        onplay-start={({ detail }) => detail.trend && note.current?.cancel()}
      >
        In stock
      </flash-on>
      <button onClick={() => setRise(rise + 1)}>Raise</button>
      <Link href="/jam">Jam</Link>
    </>
  );
}
