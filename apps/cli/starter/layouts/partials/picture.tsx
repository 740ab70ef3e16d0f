import type { Photo } from '@millrace/template';

interface Props {
  name: string;
  among: Photo[];
  /** How wide it is shown, so that a browser can fetch the smallest file that will do. */
  sizes: string;
}

export function Picture({ name, among, sizes }: Props) {
  const photo = among.find(({ source }) => source.endsWith(`/${name}`));
  if (!photo) throw new Error(`There is no picture "${name}" in photos/`);
  const { url, srcset, width, height, caption = '' } = photo;
  return <img src={url} srcset={srcset} sizes={sizes} width={width} height={height} alt={caption} />;
}
