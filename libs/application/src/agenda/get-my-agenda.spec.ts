import { describeAgenda } from '#test/support/agenda-handlers';
import { GetMyAgendaHandler } from './get-my-agenda.js';

describeAgenda(GetMyAgendaHandler);
