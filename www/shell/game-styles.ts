import fields from './fields.css';
import game from './game.css';
import goal from './goal.css';
import history from './history.css';
import chosen from './layouts/chosen.css';
import folded from './layouts/folded.css';
import moves from './moves.css';
import scoreboard from './scoreboard.css';
import { baseStyles, sheets } from './styles/index.ts';
import transport from './transport.css';

export const gameStyles = [
  ...baseStyles,
  ...sheets(moves, scoreboard, transport, goal, history, game, fields, folded, chosen),
];
