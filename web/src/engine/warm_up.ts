import type { Runner } from "./runner.ts";

/**
 * A browser compiles WebAssembly hastily, and optimises it only once it has run for a while. So the
 * engine is given a large grammar before the user brings one. All workers share the compiled code.
 */
export function warmUp(runner: Runner): void {
  const rules = Array.from({ length: 1000 }, (_, n) => {
    const operand = n % 20 === 19 ? "atom" : `level${n + 1}`;
    const entry = n % 20 === 0 ? `atom: "key${n}" '(' level${n} ')' | '${n % 9}';\n` : "";
    return `${entry}level${n}: level${n} "op${n % 40}" ${operand} | ${operand} { $$ = $1; };\n`;
  });
  const files = new Map([["-", `%%\n${rules.join("")}`]]);
  const job = { arguments: ["table", "-"], files, parts: { rules: [], result: [] } };
  void runner.run(job, () => undefined);
}
