// Stands in for the program highs: the three flags that udsat gives, around the WebAssembly solver.
const fs = require("fs");
const { parseArgs } = require("util");

async function main() {
  const text = { type: "string" };
  const flags = parseArgs({ options: { model_file: text, options_file: text, solution_file: text } }).values;
  const highs = await require("highs")();
  const model = highs.createModel({ format: flags.model_file.split(".").pop(), data: fs.readFileSync(flags.model_file, "utf8") });
  for (const line of fs.readFileSync(flags.options_file, "utf8").trim().split("\n")) {
    const [name, value] = line.split("=").map((word) => word.trim());
    if (name !== "threads") { // this build has one, and refuses the option
      model.options.set(name, Number(value)); // throws for a name that HiGHS lacks
    }
  }
  model.run();
  fs.writeFileSync(flags.solution_file, model.exportSolution(false));
}

main();
