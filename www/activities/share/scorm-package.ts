// A SCORM 1.2 package: this page as one file, and a manifest that names it.
import { strToU8, zipSync } from 'fflate';
import { SCORM_MARK } from '../hand-in/scorm.ts';
import { pageCopy } from './page-copy.ts';

export interface PackageContent {
  title: string;
  /** The screen that it opens on. */
  fragment: string;
  kind: 'tasks' | 'path';
}

const MOST_TITLE = 200;

function manifest(title: string): string {
  const name = new XMLSerializer().serializeToString(new Text([...title].slice(0, MOST_TITLE).join('')));
  // The ids stay the same, so that a site which is given a new version keeps its students' work.
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="hindsight" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="work" identifierref="page" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}

export function scormPackage({ title, fragment, kind }: PackageContent): Blob {
  const page = pageCopy(fragment, `<meta name="${SCORM_MARK}" content="${kind}">`);
  const zip = zipSync({ 'imsmanifest.xml': strToU8(manifest(title)), 'index.html': strToU8(page) });
  return new Blob([new Uint8Array(zip)], { type: 'application/zip' });
}
