import type { SendMailOptions } from 'nodemailer';
import type { Mail } from '#application/mail/mail';
import type { MailSettings } from './mail-settings.js';

/** A break in a name could otherwise pass for a header, or for a paragraph of ours. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

function linkLines({ link }: Mail, appUrl: string): string[] {
  if (!link) return [];
  const page = `${appUrl}/${link.path}`;
  if (link.token === undefined) return ['', page];
  // An .eml file wraps the link, but not this short line, so it can be copied from an editor.
  const toCopy = ['', 'If you are asked for a token, it is:', link.token];
  return ['', `${page}?token=${encodeURIComponent(link.token)}`, ...toCopy];
}

/** There is no HTML part, so nothing that a user typed can become markup. */
export function messageOf(id: string, mail: Mail, { from, appUrl }: MailSettings): SendMailOptions {
  return {
    messageId: `<${id}@${new URL(appUrl).hostname}>`,
    from,
    to: { name: '', address: mail.to },
    subject: oneLine(mail.subject),
    text: [...mail.lines.map(oneLine), ...linkLines(mail, appUrl), ''].join('\r\n'),
    textEncoding: 'quoted-printable',
    headers: { 'Auto-Submitted': 'auto-generated' },
  };
}
