import { solve } from "bincover";
import { BinCovering } from "../bin-covering.jsx";

export default async function Page() {
  // This runs on the server.
  const { revenue } = await solve({ bins: [{ demand: 10, revenue: 25 }], items: [4, 6] });
  return (
    <main>
      <BinCovering bins="14:60 12:55 7:35" items="5 7 3 4 7 6" mode="edit" />
      <p>The solver earns {revenue}.</p>
    </main>
  );
}
