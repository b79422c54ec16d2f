import { describe, expect, test } from 'vitest';
import { IDE_READERS } from '../../src/languages/targets/ide-readers.ts';
import { decode } from '../../src/text/decode.ts';
import { treeOf } from '../support/memory.js';

const empty = (paths) => Object.fromEntries(paths.split(' ').map((path) => [path, '']));
const TREE = empty('src/a.c src/b.c src/a.h Inc/x.h one/x.h two/x.h three/x.h');

function targetsOf(files, over = TREE) {
  const tree = treeOf({ ...over, ...files });
  const textOf = ({ path }) => decode(Buffer.from(files[path] ?? '')).text;
  return IDE_READERS.flatMap((reader) => {
    const own = tree.entries().filter((file) => file.kind === 'file' && reader.reads(file));
    return reader.targetsOf({ tree, files: own, textOf });
  });
}

/** `sources: folders gaps` for each target. */
const brief = (files, over) =>
  targetsOf(files, over).map(({ sources, includeDirs, gaps }) =>
    [
      `${sources.join(' ')}:`,
      ...includeDirs.map(({ path }) => path || '.'),
      ...gaps.map(({ kind }) => `(${kind})`),
    ].join(' '),
  );

describe('MSBuild', () => {
  const project = (...parts) => `<?xml version="1.0"?>\r\n<Project>\r\n${parts.join('\r\n')}\r\n</Project>\r\n`;
  const when = (condition) => (condition ? ` Condition="${condition}"` : '');
  const list = (folders) => `<AdditionalIncludeDirectories>${folders}</AdditionalIncludeDirectories>`;
  const dirs = (folders, condition) =>
    `<ItemDefinitionGroup${when(condition)}><ClCompile>${list(folders)}</ClCompile></ItemDefinitionGroup>`;
  const set = (name, value, condition) =>
    `<PropertyGroup><${name}${when(condition)}>${value}</${name}></PropertyGroup>`;
  const items = (text) => `<ItemGroup>${text}</ItemGroup>`;
  const imports = (path, condition) => `<Import Project="${path}"${when(condition)} />`;
  const SOURCE = items('<ClCompile Include="..\\SRC\\a.c" />');
  const BOTH = items('<ProjectConfiguration Include="Debug|x64" /><ProjectConfiguration Include="Release|x64" />');
  const INHERITED = '%(AdditionalIncludeDirectories)';
  const app = (...parts) => ({ 'vs/app.vcxproj': project(SOURCE, ...parts) });

  test('a target has its sources, its folder, and the origin of each include directory', () => {
    const origin = { path: 'vs/app.vcxproj', line: 4 };
    const files = app(dirs('..\\inc;$(DXSDK_DIR)Include'), items('<ClInclude Include="../src/a.h" />'));
    const expected = {
      name: 'app',
      origin: { ...origin, line: 1 },
      sources: ['src/a.c', 'src/a.h'],
      folder: 'src',
      includeDirs: [{ path: 'Inc', origin }],
      gaps: [{ kind: 'outside', text: '$(DXSDK_DIR)Include', origin }],
    };
    expect(targetsOf(files)).toEqual([expected]);
    const utf16 = Buffer.from(`\ufeff${files['vs/app.vcxproj']}`, 'utf16le');
    expect(targetsOf({ 'vs/app.vcxproj': utf16 })).toEqual([expected]);
  });

  test.each([
    ['$(ProjectDir)..\\one;"..\\two\\";..\\gone\\..\\three;..', 'one two three .'],
    ['$(MSBuildProjectDirectory)\\..\\%6fne', 'one'],
    ["$([System.IO.Path]::GetFullPath('$(MSBuildThisFileDirectory)..\\one'))", 'one'],
    ["$([MSBuild]::NormalizeDirectory('$(ProjectDir)', '..'))two", 'two'],
    ["$(ProjectDir.TrimEnd('\\'))\\..\\one", 'one'],
    ['C:\\sdk;..\\..\\beside;$(IntDir);$(BOOST_ROOT);$(ZLIB)\\include', '(outside) '.repeat(5).trim()],
    ['$(EngineDir)\\math', '(unknown)'],
    ['$(GAME_ROOT)\\one', '(unknown)'],
    ['..\\$(Flavour)', '(unknown)'],
    ['$(GameSdk)two', '(unknown)'],
    ['@(Folders)', '(unknown)'],
  ])('the folders %s', (folders, expected) => expect(brief(app(dirs(folders)))).toEqual([`src/a.c: ${expected}`]));

  test.each([
    ["'$(Kind)' == 'GAME'", true],
    ["'$(Kind)' != 'game' or ('$(Unset)' == '' and !Exists('..\\gone'))", true],
    ["$(Kind.Contains('am')) And Exists('..\\one\\x.h')", true],
    ["'$(Kind.StartsWith('x'))' == 'true'", false],
    ["'$(Unset)' != ''", false],
    ["'$(Unset)' == 'on' and false", false],
    ["'$(Unset)' == 'on'", true],
    ["'$(VisualStudioVersion)' >= '15.0'", true],
  ])('the condition %s', (condition, holds) => {
    expect(brief(app(set('Kind', 'game'), dirs('..\\one', condition)))).toEqual([holds ? 'src/a.c: one' : 'src/a.c:']);
  });

  test('sheets and Directory.Build files apply in order, and definitions see the last value of a property', () => {
    const files = {
      'Directory.Build.props': project(set('Root', '$(MSBuildThisFileDirectory)'), dirs('$(Root)one')),
      'vs/Directory.Build.props': project(
        imports("$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))"),
      ),
      'Directory.Build.targets': project(set('Late', 'three'), dirs(`${INHERITED};$(Root)inc`)),
      'sheets/a.props': project(imports('A.props'), dirs(`$(MSBuildThisFileDirectory)..\\two;${INHERITED}`)),
      ...app(
        imports('$(VCTargetsPath)\\Microsoft.Cpp.Default.props'),
        imports('..\\sheets\\*.props'),
        imports('local.props', "Exists('local.props')"),
        dirs(`$(Root)$(Late);${INHERITED}`),
      ),
    };
    expect(brief(files)).toEqual(['src/a.c: three two one Inc']);
  });

  test('a property sheet that cannot be read makes the path partial', () => {
    expect(brief(app(imports('gone.props')))).toEqual(['src/a.c: (unknown)']);
    expect(brief(app(imports('..\\packages\\z\\z.targets')))).toEqual(['src/a.c: (outside)']);
    expect(brief({ ...app(imports('a.props')), 'vs/a.props': '<Project><A>' })).toEqual(['src/a.c: (unknown)']);
  });

  test('configurations are one target unless their paths differ', () => {
    expect(brief(app(BOTH, dirs('..\\one;out\\$(Configuration)')))).toEqual(['src/a.c: one (outside)']);
    const choice = `<Choose><When Condition="'$(Configuration)|$(Platform)'=='Debug|x64'">${set('Dir', 'one')}</When>
      <Otherwise>${set('Dir', 'two')}</Otherwise></Choose>`;
    expect(brief(app(BOTH, choice, dirs('..\\$(Dir)')))).toEqual(['src/a.c: one', 'src/a.c: two']);
  });

  test('a file has its own metadata', () => {
    const own = (text) => app(dirs('..\\one'), items(`<ClCompile Include="..\\src\\b.c">${text}</ClCompile>`));
    expect(brief(own(list(`..\\two;${INHERITED}`)))).toEqual(['src/a.c: one', 'src/b.c: two one']);
    expect(brief(own('<AdditionalOptions>/W4 /I "..\\two" -I../three</AdditionalOptions>'))[1]).toBe(
      'src/b.c: one two three',
    );
    expect(brief(own('<ExcludedFromBuild>true</ExcludedFromBuild>'))).toEqual(['src/a.c: one']);
  });

  test('wildcards, Exclude and Remove', () => {
    const text = items('<ClCompile Include="**\\*.C" Exclude="src\\b.?" /><ClCompile Remove="old\\**" />');
    expect(brief({ 'a.vcxproj': project(text), ...empty('src/deep/c.c old/d.c') })).toEqual(['src/a.c src/deep/c.c:']);
  });

  test('shared items, project references and IncludePath', () => {
    const files = {
      'src/shared.vcxitems': project(
        dirs(`${INHERITED};$(MSBuildThisFileDirectory)`),
        items('<ClCompile Include="$(MSBuildThisFileDirectory)b.c" />'),
      ),
      'two/lib.vcxproj': project(set('PublicIncludeDirectories', '.'), dirs('..\\three')),
      ...app(
        imports('..\\src\\shared.vcxitems'),
        items('<ProjectReference Include="..\\two\\lib.vcxproj" />'),
        set('IncludePath', '..\\one;$(VC_IncludePath);$(IncludePath)'),
      ),
    };
    expect(brief(files)).toContain('src/a.c src/b.c: src two one');
  });

  test('$(SolutionDir) is that of each solution that names the project', () => {
    const files = {
      'other.sln': '',
      'one/a.sln': 'Project("{1}") = "app", "..\\VS\\app.vcxproj", "{2}"\r\nEndProject\r\n',
      'two/b.slnx': '<Solution><Project Path="../vs/app.vcxproj" /></Solution>',
    };
    expect(brief({ ...files, ...app(dirs('$(SolutionDir)')) })).toEqual(['src/a.c: one', 'src/a.c: two']);
    expect(brief({ 'other.sln': '', ...app(dirs('$(SolutionDir)one')) })).toEqual(['src/a.c: one']);
  });

  test('a project that lists no file gives its folder a path', () => {
    expect(targetsOf({ 'src/a.vcxproj': project(dirs('..\\one')) })).toMatchObject([
      { sources: [], folder: 'src', includeDirs: [{ path: 'one' }] },
    ]);
  });

  test('hostile input ends', () => {
    const doubling = set('A', 'x') + set('A', '$(A)$(A)').repeat(200);
    expect(brief(app(doubling, dirs('$(A)')))).toEqual(['src/a.c: (unknown)']);
    expect(brief(app(dirs('..\\one', '('.repeat(50_000)), dirs(`${INHERITED};${'$('.repeat(50_000)}`)))).toHaveLength(
      1,
    );
    expect(brief(app('<Choose><When>'.repeat(20_000)))).toEqual(['src/a.c: (unknown)']);
    const stars = items(`<ClCompile Include="..\\${'*a'.repeat(40)}b" />`);
    expect(brief({ ...app(stars), ['a'.repeat(200)]: '' })).toEqual(['src/a.c:']);
    const configurations = Array.from({ length: 3000 }, (_, at) => `<ProjectConfiguration Include="c${at}|x" />`);
    expect(brief(app(items(configurations.join('')), set('A', 'x'.repeat(90_000))))).toEqual([]);
  });
});

describe('.vcproj', () => {
  const tool = (folders) => `<Tool Name="VCCLCompilerTool" AdditionalIncludeDirectories="${folders}" />`;
  const project = (configuration, own = '') => `<VisualStudioProject>
    <Configurations><Configuration Name="Debug|Win32" ${configuration}</Configuration></Configurations>
    <Files><Filter><File RelativePath="..\\src\\a.c" /><File RelativePath="..\\src\\b.c">${own}</File></Filter></Files>
    </VisualStudioProject>`;

  test('lists, sheets and their macros', () => {
    const files = {
      'vs/a.vcproj': project(`InheritedPropertySheets="..\\a.vsprops">${tool('&quot;..\\one&quot;,$(Root)two')}`),
      'a.vsprops': `<VisualStudioPropertySheet InheritedPropertySheets="a.vsprops">${tool('$(Root)three')}
        <UserMacro Name="Root" Value="$(ProjectDir)..\\" /></VisualStudioPropertySheet>`,
    };
    expect(brief(files)).toEqual(['src/a.c src/b.c: one two three']);
  });

  test.each([
    [`>${tool('..\\two')}`, ['src/a.c: one', 'src/b.c: two one']],
    [`>${tool('..\\two;$(NoInherit)')}`, ['src/a.c: one', 'src/b.c: two']],
    [`>${tool('$(Inherit);..\\two')}`, ['src/a.c: one', 'src/b.c: one two']],
    [`>${tool('')}`, ['src/a.c src/b.c: one']],
    ['ExcludedFromBuild="TRUE">', ['src/a.c: one']],
  ])('a file with %s', (own, expected) => {
    const file = `<FileConfiguration Name="Debug|Win32" ${own}</FileConfiguration>`;
    expect(brief({ 'vs/a.vcproj': project(`>${tool('..\\one')}`, file) })).toEqual(expected);
  });

  test('a macro that holds itself ends', () => {
    const macro = `<UserMacro Name="A" Value="${'$(A)'.repeat(50)}" />`;
    expect(brief({ 'vs/a.vcproj': project(`>${macro}${tool('$(A)')}`) })).toEqual([]);
  });
});

test('.dsp: configurations, and the settings of one file', () => {
  const text = `!IF  "$(CFG)" == "app - Win32 Release"
# ADD BASE CPP /I "..\\three"
# ADD CPP /nologo /I "..\\one" /I "..\\INC" /D "WIN32" /c
# ADD RSC /i "..\\three"
!ELSEIF  "$(CFG)" == "app - Win32 Debug"
# ADD CPP /I "..\\two" /I "d:\\sdk"
!ENDIF
# Begin Target
# Begin Source File
SOURCE="..\\src\\a.c"
# End Source File
# Begin Source File
SOURCE=..\\src\\B.c
!IF  "$(CFG)" == "app - Win32 Release"
# ADD CPP /I "..\\three"
# SUBTRACT CPP /I "..\\one"
!ELSEIF  "$(CFG)" == "app - Win32 Debug"
# PROP Exclude_From_Build 1
!ENDIF
# End Source File`;
  const files = { 'vs/app.dsp': text.replaceAll('\n', '\r\n') };
  expect(brief(files)).toEqual(['src/a.c: one Inc', 'src/b.c: Inc three', 'src/a.c: two (outside)']);
  expect(targetsOf(files)[0].name).toBe('app (Win32 Release)');
});

test('a configuration that nobody filled in is left out', () => {
  const text = '!IF "$(CFG)" == "A"\n# ADD CPP /I "one"\n!ELSEIF "$(CFG)" == "B"\n!ENDIF\nSOURCE=src\\a.c\n';
  expect(brief({ 'a.dsp': text })).toEqual(['src/a.c: one']);
});

test.each([
  ['app/mdk/a.dsp', 'app/src/a.c app/ui/b.c hal/c.c hal/d.c hal/e.c', 'app'],
  ['vs/a.dsp', 'engine/a.c engine/gfx/b.c common/c.c', 'engine'],
  ['vs/a.dsp', 'engine/a.c common/c.c', undefined],
  ['a.dsp', 'engine/a.c common/c.c', ''],
])('%s with %s owns %s', (project, sources, folder) => {
  const up = '../'.repeat(project.split('/').length - 1);
  const text = sources.replace(/(\S+) ?/g, `SOURCE=${up}$1\n`);
  expect(targetsOf({ [project]: text }, empty(sources))[0].folder).toBe(folder);
});

test('Keil: a group and a file add to the path, or leave the build', () => {
  const dirs = (tool, list) =>
    `<${tool}><VariousControls><IncludePath>${list}</IncludePath></VariousControls></${tool}>`;
  const file = (name, options = '') => `<File><FilePath>..\\src\\${name}</FilePath>${options}</File>`;
  const off = '<FileOption><CommonProperty><IncludeInBuild>0</IncludeInBuild></CommonProperty></FileOption>';
  const text = `<Project><Targets><Target><TargetName>Kiln</TargetName>
    <TargetOption><TargetArmAds>${dirs('Cads', '..\\one; ..\\inc\\')}${dirs('Aads', '..\\three')}</TargetArmAds></TargetOption>
    <Groups><Group><Files>${file('a.c')}${file('a.h', off)}</Files></Group>
    <Group><GroupOption><GroupArmAds>${dirs('Cads', '..\\two')}</GroupArmAds></GroupOption><Files>${file('b.c')}</Files></Group>
    </Groups></Target></Targets></Project>`;
  expect(brief({ 'mdk/a.uvprojx': text })).toEqual(['src/a.c: one Inc', 'src/b.c: one Inc two']);
});

test('IAR: the settings of a group replace those of the project', () => {
  const settings = (...folders) => `<configuration><name>Debug</name><settings><name>ICCARM</name><data>
    <option><name>CCIncludePath2</name><state>${folders.join('</state><state>')}</state></option></data></settings></configuration>`;
  const file = (name, more = '') => `<file><name>$PROJ_DIR$\\..\\src\\${name}</name>${more}</file>`;
  const text = `<project>${settings('$PROJ_DIR$/../one', '$TOOLKIT_DIR$/inc')}${file('a.c')}
    <group>${settings('$PROJ_DIR$\\..\\two')}${file('b.c')}
    ${file('a.h', '<excluded><configuration>Debug</configuration></excluded>')}</group></project>`;
  expect(brief({ 'ewarm/a.ewp': text })).toEqual(['src/a.c: one (outside)', 'src/b.c: two']);
});

describe('Eclipse', () => {
  const tool = (kind, ...folders) => `<tool superClass="gnu.tool.${kind}"><option valueType="includePath">
    ${folders.map((folder) => `<listOptionValue value="${folder}"/>`).join('')}</option></tool>`;
  const project = (
    tools,
    more = '',
  ) => `<cproject><storageModule><cconfiguration><storageModule><configuration name="Debug">
    <folderInfo resourcePath=""><toolChain>${tools}</toolChain></folderInfo>${more}
    </configuration></storageModule></cconfiguration></storageModule></cproject>`;

  test('folders start from the build folder, the project or the workspace, and links are followed', () => {
    const links = '<link><name>lib</name><locationURI>PARENT-1-PROJECT_LOC/src</locationURI></link>';
    const folders = ['../../one', '&quot;${workspace_loc:/${ProjName}/lib}&quot;', '${ProjDirPath}/../two'];
    const files = {
      'ide/.project': `<projectDescription><name>kiln</name><linkedResources>${links}</linkedResources></projectDescription>`,
      'ide/.cproject': project(
        tool('assembler', '../../inc') + tool('c.compiler', ...folders) + tool('cpp.compiler', '../../three'),
        '<sourceEntries><entry excluding="lib/b.c|old" name=""/></sourceEntries>',
      ),
      ...empty('ide/main.cpp ide/old/x.c'),
    };
    expect(brief(files)).toEqual(['ide/main.cpp: three', 'src/a.c: one src two']);
  });

  test('a project with its own Makefile gives no target', () => {
    expect(brief({ '.cproject': project(`<builder managedBuildOn="false"/>${tool('c.compiler', '../one')}`) })).toEqual(
      [],
    );
  });
});

describe('Unreal', () => {
  const module = (name, body = '') => ({
    [`Source/${name}/${name}.Build.cs`]: `public class ${name} : ModuleRules {\n public ${name}(ReadOnlyTargetRules T) : base(T) {\n${body}\n}}`,
    [`Source/${name}/Public/Sub/${name}.h`]: '',
    [`Source/${name}/Private/${name}.cpp`]: '',
  });
  const MODERN = { 'Source/Game.Target.cs': 'DefaultBuildSettings = BuildSettingsVersion.V5;' };
  const pathOfGame = (files) =>
    brief(files, {})
      .find((line) => line.includes('Game.cpp'))
      .split(': ')[1]
      .replaceAll('Source/', '');

  test('a module sees its dependencies, and what they depend on publicly', () => {
    const files = {
      ...MODERN,
      ...module('Game', 'PrivateDependencyModuleNames.AddRange(new string[] { "Core", /* "D", */ "A", });'),
      ...module('A', 'PublicDependencyModuleNames.Add("B"); PrivateDependencyModuleNames.Add("C");'),
      ...module('B', 'PublicDependencyModuleNames.AddRange(["A"]);'),
      ...module('C'),
      ...module('D'),
    };
    expect(pathOfGame(files)).toBe('Game/Private Game/Public Source A/Public B/Public (outside)');
  });

  test('the legacy paths hold unless the project or the module turns them off', () => {
    const legacy = 'Game/Private Game/Public Game Game/Public/Sub Source (outside)';
    expect(pathOfGame(module('Game'))).toBe(legacy);
    expect(pathOfGame({ ...MODERN, ...module('Game', 'bLegacyPublicIncludePaths = true;') })).toBe(legacy);
    expect(pathOfGame(module('Game', 'bLegacyPublicIncludePaths = false;'))).toBe(
      'Game/Private Game/Public Source (outside)',
    );
  });

  test.each(
    [
      ['PrivateIncludePaths.Add("Lib/inc");', 'Lib/inc'],
      ['PrivateIncludePaths.Add(Path.Combine(ModuleDirectory, "..", "lib", @"inc"));', 'Lib/inc'],
      [
        'var lib = PluginDirectory + "/Source/Lib"; PrivateIncludePaths.AddRange(new List<string>() { $"{lib}/inc" });',
        'Lib/inc',
      ],
      [
        'PrivateIncludePaths.Add(Lib); } string Lib { get { return Path.GetFullPath(ModuleDirectory + "/../Lib"); }',
        'Lib',
      ],
      ['PrivateIncludePaths.Add(Path.Combine(EngineDirectory, "Source"));', '(outside)'],
      ['PrivateIncludePaths.Add(FindLibrary());', '(unknown)'],
      ['foreach (var name in Names) PublicDependencyModuleNames.Add(name);', '(unknown)'],
      [`PrivateIncludePaths.Add(${'('.repeat(50_000)}`, '(unknown)'],
    ].map(([body, added]) => [body.slice(0, 70), body, added]),
  )('%s', (_, body, added) => {
    const entries = pathOfGame({ ...MODERN, ...module('Game', body), 'Source/Lib/inc/x.h': '' }).split(' ');
    const usual = ['Game/Private', 'Game/Public', 'Source', '(outside)'];
    expect(entries.toSorted()).toEqual([...usual, added].sort());
  });
});

test.each([
  ['a.dsp', '# ADD CPP /I "one"\n# ADD RSC /l 0x409 /i "two"\nSOURCE=src\\a.c\nSOURCE=src\\a.rc\n'],
  [
    'a.vcproj',
    `<VisualStudioProject><Configurations><Configuration Name="A"><Tool Name="VCCLCompilerTool" AdditionalIncludeDirectories="one" />
    <Tool Name="VCResourceCompilerTool" AdditionalIncludeDirectories="two" /></Configuration></Configurations>
    <Files><File RelativePath="src/a.c" /><File RelativePath="src/a.rc" /></Files></VisualStudioProject>`,
  ],
  [
    'a.vcxproj',
    `<Project><ItemDefinitionGroup><ResourceCompile AdditionalIncludeDirectories="two" /></ItemDefinitionGroup>
    <ItemGroup><ClCompile Include="src/a.c" AdditionalIncludeDirectories="one" /><ResourceCompile Include="src/a.rc" /></ItemGroup></Project>`,
  ],
])('%s: a resource script has the path of the resource compiler', (name, text) => {
  expect(brief({ [name]: text, 'src/a.rc': '' })).toEqual(['src/a.c: one', 'src/a.rc: . two']);
});
