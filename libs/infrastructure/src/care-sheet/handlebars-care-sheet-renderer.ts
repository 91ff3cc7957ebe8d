import { readFile } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import type { CareSheet } from '#application/care-sheet/care-sheet';
import { CareSheetRenderer } from '#application/care-sheet/care-sheet-renderer';
import { Implements } from '#application/wiring/implements';
import { careSheetView } from './care-sheet-view.js';
import { dateInWords } from './wording.js';

type Template = (view: object) => string;

async function loadTemplate(): Promise<Template> {
  const read = (name: string): Promise<string> => readFile(new URL(name, import.meta.url), 'utf8');
  const handlebars = (await import('handlebars')).default.create();
  handlebars.registerHelper('date', dateInWords);
  handlebars.registerPartial('styles', await read('care-sheet.css'));
  return handlebars.compile(await read('care-sheet.hbs'));
}

@Injectable()
@Implements(CareSheetRenderer)
export class HandlebarsCareSheetRenderer implements CareSheetRenderer {
  private template?: Template;

  async render(sheet: CareSheet): Promise<string> {
    this.template ??= await loadTemplate();
    return this.template(careSheetView(sheet));
  }
}
