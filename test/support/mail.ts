import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { eventually } from './eventually.js';
import { sharedService } from './people.js';

/** Each file's headers, unfolded. A file is read once, and parsed only if it is asked for. */
const headersByFile = new Map();

function headersOf(file) {
  if (!headersByFile.has(file)) {
    const [headers] = readFileSync(file, 'utf8').split(/\r?\n\r?\n/, 1);
    headersByFile.set(file, headers.replace(/\r?\n\s+/g, ' '));
  }
  return headersByFile.get(file);
}

/** What mailparser makes of a message, with its `link` and that link's `token`. */
export async function parseMail(source) {
  const mail = await simpleParser(source, { skipTextToHtml: true });
  const link = mail.text?.match(/^https?:\/\/\S+$/gm)?.at(-1);
  return { ...mail, link, token: link && new URL(link).searchParams.get('token') };
}

/** The mail that has been written for an address so far, oldest first. */
export function mailsTo(email, service = sharedService()) {
  const folder = join(service.env.DATA_DIR, 'mail');
  const files = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.eml'))
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => /^To: <?([^\s>]*)/m.exec(headersOf(file))?.[1] === email);
  return Promise.all(files.map((file) => parseMail(readFileSync(file))));
}

/** Waits for the `nth` mail to an address whose subject matches. */
export function mailTo(email, subject = /./, { nth = 1, service = sharedService() } = {}) {
  return eventually(async () => {
    const mails = (await mailsTo(email, service)).filter((mail) => subject.test(mail.subject));
    if (mails.length < nth)
      throw new Error(`${email} has ${mails.length} mail(s) like ${subject}.`);
    return mails[nth - 1];
  });
}
