import { TablePanel } from "../../shell/table-panel.js";
import type { Player } from "../player.js";
import { titleOf } from "../puzzle.js";

export function tablePanel(player: Player): TablePanel {
  return new TablePanel({
    allows: (what) => player.allows(what),
    isFigure: () => !player.shows("toolbar"),
    seek(position, byKey) {
      player.transport.seek(position);
      if (!byKey) player.host.focus({ preventScroll: true });
    },
    title: () => `${player.puzzle ? titleOf(player.puzzle) : ""} ${player.method?.title}`,
    refresh: () => player.refresh(),
    hurries: () => player.flatOut,
  });
}
