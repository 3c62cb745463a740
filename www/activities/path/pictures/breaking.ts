// A rule that keeps swapping one frame.
import { partsIf, type Picture, range, type Row } from './drawing.ts';
import { faultRow, faultsIn, pageRow, runOf } from './run.ts';

export const busyFrame: Picture = (game) => {
  const run = runOf(game);
  if (!run?.alg || !run.opt) return undefined;
  const { requests, alg, opt } = run;
  const frames = range(0, alg.size - 1);
  const loads = frames.map(
    (frame) => alg.columns.filter(({ fault, touched }) => fault && touched === frame).length,
  );
  const busiest = loads.indexOf(Math.max(...loads));
  const frameRow = (frame: number): Row => ({
    label: `Frame ${frame + 1}`,
    side: 'alg',
    cells: alg.columns.map((column) => ({
      text: column.frames[frame],
      parts: partsIf({
        busy: frame === busiest && column.fault && column.touched === frame,
        idle: frame !== busiest,
      }),
    })),
  });
  return {
    title: `${alg.label}’s cache after each request. A dot is a fault.`,
    rows: [pageRow('Request', requests), ...frames.map(frameRow), faultRow(alg, 'alg'), faultRow(opt, 'opt')],
    values: { alg: String(faultsIn(alg)), opt: String(faultsIn(opt)), busy: String(loads[busiest]) },
  };
};
