import type { LayoutProps } from '@millrace/template';
import { Picture } from './partials/picture.tsx';

// The theme's page goes around this one.
export const layout = 'default';

// `page` has the fields that ssg.yaml declares for projects; `ssg check` finds any that is misspelt.
export default ({ page, content, photos }: LayoutProps<'projects'>) => (
  <>
    <Picture name={page.cover} among={photos('photos')} sizes="(max-width: 42rem) 100vw, 42rem" />
    <dl class="facts">
      <div>
        <dt>Year</dt>
        <dd>{page.year}</dd>
      </div>
      <div>
        <dt>Status</dt>
        <dd>{page.status === 'ongoing' ? 'In progress' : 'Finished'}</dd>
      </div>
      <div>
        <dt>Made with</dt>
        <dd>{page.tools.join(', ')}</dd>
      </div>
    </dl>
    {content}
  </>
);
