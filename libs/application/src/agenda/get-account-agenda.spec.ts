import { describeAgenda } from '#test/support/agenda-handlers';
import { GetAccountAgendaHandler } from './get-account-agenda.js';

describeAgenda(GetAccountAgendaHandler);
