import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { acceptJobs } from '@millrace/engine';
import { makeFolder, writeFiles } from '@millrace/testing';
import { outputOf, photoFiles, photoSite, picture, timesRun } from '@millrace/testing/photo-site';
import { build, toolbox } from '@millrace/testing/site';

/** Edits the JSON at the front of a message. */
function edited(message, edit) {
  if (!edit) return message;
  const end = 4 + message.readUInt32BE(0);
  const head = JSON.parse(message.subarray(4, end));
  edit(head);
  const text = Buffer.from(`    ${JSON.stringify(head)}`);
  text.writeUInt32BE(text.length - 4);
  return Buffer.concat([text, message.subarray(end)]);
}

/** A worker in this process, with no queue between. */
function directRemote({ editSetup, editAnswer } = {}) {
  const remote = {
    jobs: 0,
    admit: async () => () => {},
    async run(setup, job) {
      remote.jobs++;
      const run = await acceptJobs(edited(setup, editSetup), toolbox);
      return { answer: edited(await run(job), editAnswer) };
    },
  };
  return remote;
}

describe('jobs for other machines', () => {
  for (const [title, steps] of [
    ['several widths and formats, and a logo', undefined],
    ['a font', '{ watermark: { text: Kiln, font: ./marks/font.ttf } }'],
    [
      'photos that earlier steps changed',
      '{ exif: { site: { author: Al } } }, { resize: { original: true } }',
    ],
  ]) {
    it(`give a local build's bytes and cache entries, with ${title}`, async () => {
      const files = await photoFiles(2, steps);
      const [local, queued] = [makeFolder(files), makeFolder(files)];
      const remote = directRemote();
      const [expected, actual] = [await build({ dir: local }), await build({ dir: queued, remote })];
      assert.deepEqual([actual.errors, actual.warnings], [[], expected.warnings]);
      assert.equal(remote.jobs, 2);
      assert.deepEqual(outputOf(queued), outputOf(local));
      assert.equal(timesRun(await build({ dir: queued })), 0);
    });
  }

  it('are sent again only when something that they read has changed', async () => {
    const dir = await photoSite(3);
    const sent = async (files, set) => {
      const remote = directRemote();
      writeFiles(dir, files);
      assert.ok((await build({ dir, remote, set })).ok);
      return remote.jobs;
    };
    assert.equal(await sent({}), 3);
    assert.equal(await sent({ 'marks/font.ttf': 'unused' }, ['site.title=Unread']), 0);
    assert.equal(await sent({ 'photos/new.jpg': await picture(200).jpeg().toBuffer() }), 1);
    assert.equal(await sent({ 'marks/logo.png': await picture(0, 60).png().toBuffer() }), 4);
    assert.equal(await sent({}, ['site.author=Al']), 4);
  });

  it('report a bad photo and a missing logo as a local build does', async () => {
    const files = await photoFiles(1);
    const cut = files['photos/trip é/0.jpg'].subarray(0, 900);
    const dir = makeFolder({
      ...files,
      'photos/text.jpg': 'text',
      'photos/cut.jpg': cut,
      'marks/logo.png': null,
    });
    const [local, queued] = [await build({ dir }), await build({ dir, remote: directRemote() })];
    assert.ok(
      ['marks/logo.png', 'photos/text.jpg'].every((name) => local.errors.some(({ file }) => file === name)),
    );
    assert.deepEqual(queued.errors, local.errors);
  });

  it("are not made of cheap steps or the site's own", async () => {
    const dir = writeFiles(await photoSite(1, 'exif, ./own.js'), {
      'own.js': `import { defineProcessor } from '@millrace/core';
        export default defineProcessor({ name: 'own', costly: true, file() {} });`,
    });
    const remote = directRemote();
    assert.deepEqual((await build({ dir, remote })).errors, []);
    assert.equal(remote.jobs, 0);
  });

  it("never read the worker's disk: a job that lacks a file is run by the build", async () => {
    const files = await photoFiles(1);
    const [local, queued] = [makeFolder(files), makeFolder(files)];
    const kinds = [];
    const editSetup = (setup) => setup.files.pop();
    await build({ dir: local });
    await build({
      dir: queued,
      remote: directRemote({ editSetup, editAnswer: ({ kind }) => kinds.push(kind) }),
    });
    assert.deepEqual(kinds, ['run-at-home']);
    assert.deepEqual(outputOf(queued), outputOf(local));
  });

  it('are refused unless they name built-in photo steps', async () => {
    const dir = writeFiles(await photoSite(1, 'resize'), { 'own.js': 'throw new Error("It ran.")' });
    for (const specifier of ['./own.js', 'gulp-svgmin', 'template', 'styles']) {
      const editSetup = (setup) => {
        setup.stage = JSON.stringify({ ...JSON.parse(setup.stage), steps: [{ specifier, options: {} }] });
      };
      const { errors } = await build({ dir, remote: directRemote({ editSetup }) });
      assert.ok(
        errors[0].message.endsWith(`"${specifier}" is not a built-in photo step.`),
        errors[0].message,
      );
    }
  });

  it('are refused by name when a library differs', async () => {
    const editSetup = (setup) => Object.assign(setup.code, { sharp: '0.1.0' });
    const { errors } = await build({ dir: await photoSite(1), remote: directRemote({ editSetup }) });
    assert.match(errors[0].message, /it has sharp \d.*, and the build has 0\.1\.0/);
  });

  it('are done there, but for a photo whose sidecar must be read', async () => {
    const dir = await photoSite(2, 'resize');
    const [first] = fs.readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.jpg'));
    writeFiles(dir, { [`${first}.xmp`]: '<x/>' });
    const kinds = [];
    await build({ dir, remote: directRemote({ editAnswer: ({ kind }) => kinds.push(kind) }) });
    assert.deepEqual(kinds.sort(), ['done', 'run-at-home']);
  });

  it('have their answers checked before anything is written', async () => {
    const dir = await photoSite(1, 'resize');
    const ofFile = (changes) => (answer) => Object.assign(answer.files[0], changes);
    for (const editAnswer of [
      ofFile({ path: '../outside.jpg' }),
      ofFile({ path: path.join(dir, 'outside.jpg') }),
      ofFile({ part: 9 }),
      ofFile({ origin: { source: 'ssg.yaml', relative: 'ssg.yaml' } }),
      ofFile({ properties: '{"data":{},"path":"../outside.jpg"}' }),
      ofFile({ properties: '[]' }),
      (answer) => answer.reads.push('file:ssg.yaml'),
      (answer) => Object.assign(answer, { kind: 'failed' }),
      (answer) => Object.assign(answer, { files: 'none' }),
    ]) {
      const { errors } = await build({ dir, remote: directRemote({ editAnswer }) });
      assert.match(errors[0].message, /^A worker's answer cannot be used/);
      assert.deepEqual(outputOf(dir), {});
      assert.ok(!fs.existsSync(path.join(dir, 'outside.jpg')));
    }
  });
});
