import Link from "next/link";
import { BinCovering } from "./bin-covering.jsx";

export default function Page() {
  return (
    <main>
      <BinCovering
        bins="14:60 12:55 7:35"
        items="5 7 3 4 7 6"
        algorithm="efficiency"
        mode="steps"
      />
      <Link href="/your-turn">Your turn</Link>
    </main>
  );
}
