import type { LayoutProps } from '@millrace/template';
import { Picture } from './partials/picture.tsx';

export const layout = 'default';

export default ({ page, content, photos }: LayoutProps<'projects'>) => (
  <>
    {content}
    <ul class="cards">
      {page.children
        .toSorted((a, b) => b.year - a.year)
        .map((project) => (
          <li>
            <Picture name={project.cover} among={photos('photos')} sizes="(max-width: 34rem) 100vw, 16rem" />
            <div>
              <h2>
                <a href={project.url}>{project.title}</a>
              </h2>
              <p>{project.description}</p>
              <small>
                {project.year} · {project.tools.join(', ')}
              </small>
            </div>
          </li>
        ))}
    </ul>
  </>
);
