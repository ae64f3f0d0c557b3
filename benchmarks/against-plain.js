// Times a Simulation against a plain JavaScript version of the same step, and prints their ratio.
import { Bench } from 'tinybench';

const ROUNDS = 5;

/** `steps` holds how many steps of the `plain` version and of the `kernel` make one timed call. */
export async function againstPlain({ plain, simulation, timeStep, nodes, steps }) {
  // The two take turns, so that a change in the machine's speed touches both. The kernel's time includes a Snapshot.
  const ratios = [];
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({ time: 400, iterations: 3, warmupIterations: 1, warmupTime: 100 })
      .add('plain', () => {
        for (let step = 0; step < steps.plain; step++) plain.step();
      })
      .add('kernel', () => simulation.advance((simulation.steps + steps.kernel) * timeStep), { async: true });
    const [slow, fast] = (await bench.run()).map(
      ({ name, result }) => (nodes * steps[name]) / result.latency.p50 / 1000,
    );
    console.log(`plain JavaScript ${slow.toFixed(1)} MLUPS, WebAssembly ${fast.toFixed(1)} MLUPS`);
    ratios.push(fast / slow);
  }
  await simulation.dispose();
  ratios.sort((a, b) => a - b);
  console.log(
    `ratio ${ratios[ROUNDS >> 1].toFixed(1)} (median of ${ROUNDS}; ${ratios[0].toFixed(1)} to ${ratios.at(-1).toFixed(1)})`,
  );
}
