// The reference of `npm run docs`, with links to the rest of the site.
import { OUTPUT, topFrom } from './paths.mjs';

/** typedoc writes the same address into pages at every depth, so this stands for the way to the top. */
const TOP = 'https://top.invalid/';

const LINKS = { Playground: `${TOP}index.html`, Manual: `${TOP}manual/index.html` };

/** @returns {Promise<void>} */
export async function writeReference() {
  const { Application, PageEvent } = await import('typedoc');
  const application = await Application.bootstrapWithPlugins({
    navigationLinks: LINKS,
    sidebarLinks: LINKS,
    favicon: 'site/icon.svg',
    skipErrorChecking: true,
    logLevel: 'Warn',
  });
  application.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents?.replaceAll(TOP, topFrom(`reference/${page.url}`));
  });
  const project = await application.convert();
  if (project) await application.generateDocs(project, `${OUTPUT}/reference`);
  if (!project || application.logger.hasErrors()) throw new Error('typedoc could not write the reference');
}
