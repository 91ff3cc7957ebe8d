import { GetImportQuery } from '#application/imports/get-import';
import { ImportDto } from '#application/imports/import-dto';
import { ImportWarningDto } from '#application/imports/import-warning-dto';
import { ListImportWarningsQuery } from '#application/imports/list-import-warnings';
import { StartImportCommand } from '#application/imports/start-import';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Get, Post, Routes } from '../routing/route.js';

@Routes('Spreadsheets')
export class ImportsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('accounts/:accountId/imports', {
    summary: 'Import animals or weights from a spreadsheet',
    description:
      'Send the file as it is: XLSX, CSV or other separated text, of at most 50 MB and 500,000 ' +
      'rows. It is read in the background: read the import until it is `done` or `failed`. ' +
      'Try it without options first. If one is needed, `missingOption` names it.',
    returns: ImportDto,
    status: 202,
    location: 'imports/{id}',
    answerExample: {
      status: 'queued',
      rowsTotal: null,
      rowsDone: 0,
      animalsCreated: 0,
      animalsUpdated: 0,
      rowsSkipped: 0,
      warningCount: 0,
      columns: {},
      ignoredColumns: [],
    },
  })
  startImport(command: StartImportCommand): Promise<Result<ImportDto>> {
    return this.mediator.send(command);
  }

  @Get('imports/:importId', {
    summary: 'See how far an import is, and what it understood',
    description: 'The report and its warnings are kept for 30 days after the import ends.',
    returns: ImportDto,
  })
  getImport(query: GetImportQuery): Promise<Result<ImportDto>> {
    return this.mediator.send(query);
  }

  @Get('imports/:importId/warnings', {
    summary: 'List what an import left out, row by row',
    returns: pageOf(ImportWarningDto),
  })
  listImportWarnings(query: ListImportWarningsQuery): Promise<Result<Page<ImportWarningDto>>> {
    return this.mediator.send(query);
  }
}
