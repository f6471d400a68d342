import { solve } from "bincover";
import "bincover/element";

const { revenue } = await solve({ bins: [{ demand: 10, revenue: 25 }], items: [4, 6] });
document.querySelector("output").textContent = `The solver earns ${revenue}.`;
