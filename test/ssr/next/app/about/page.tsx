'use client';
import Link from 'next/link';
import { useEffect } from 'react';
import { note } from '../note';

export default function About() {
  useEffect(() => note('ready', true), []);
  return (
    <main id="about">
      <Link href="/" prefetch={false}>
        Home
      </Link>
    </main>
  );
}
