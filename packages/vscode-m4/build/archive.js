// A .vsix is a zip of the extension's folder, with two XML files beside it. Microsoft's `vsce` writes the same, but
// its dependencies need a newer Node than this workspace does.
import { createWriteStream, readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';

const XML = '<?xml version="1.0" encoding="utf-8"?>';
const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const describe = ({ name, version, publisher, displayName, description, engines }) => `${XML}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${escape(displayName)}</DisplayName>
    <Description xml:space="preserve">${escape(description)}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escape(engines.vscode)}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

function contentTypes(files) {
  const extensions = new Set(['.vsixmanifest', ...files.map(extname).filter(Boolean)]);
  const types = [...extensions].map((each) => `<Default Extension="${each}" ContentType="application/octet-stream"/>`);
  return `${XML}\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>\n`;
}

function filesIn(root, path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) => filesIn(root, `${path}/${name}`));
}

/** Writes the files and folders at `paths` under `root` as a .vsix. A program among them stays executable. */
export async function writeArchive(vsix, root, paths, manifest) {
  const files = paths.flatMap((path) => filesIn(root, path));
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from(describe(manifest)), 'extension.vsixmanifest');
  zip.addBuffer(Buffer.from(contentTypes(files)), '[Content_Types].xml');
  for (const file of files) zip.addFile(join(root, file), `extension/${file}`);
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(vsix));
}
