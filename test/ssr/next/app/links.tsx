import Link from 'next/link';

export function Links() {
  return (
    <nav>
      <Link href="/about" data-popup-dismiss="">
        Dismissing link
      </Link>{' '}
      <Link href="/about">Plain link</Link>
    </nav>
  );
}
