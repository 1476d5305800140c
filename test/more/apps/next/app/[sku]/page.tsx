import { Shop } from './shop';

export default async function Page({ params }: { params: Promise<{ sku: string }> }) {
  const { sku } = await params;
  return <Shop sku={sku} listPrice={sku === 'tea' ? 5 : 1} />;
}
