# "boltzmark verify" runs the solver below on its cases. Put your own program in its place.
version: 1

solvers:
  mine:
    # The program and its arguments, run with no shell in this folder.
    # {n} is the number of cells across the unit length, {output} the file to write, and {params} one key=value
    # argument for each parameter of the case. Each also has its own placeholder, such as {viscosity}.
    command: ["node", "my-solver.mjs", "{case}", "{n}", "{output}", "{params}"]
    output: result.csv # its ending names the format; it holds coordinates and fields in the case's units
    cases: [shear-wave, poiseuille, drifting-taylor-green] # "boltzmark list cases" shows the others
    order: 2 # the order of convergence that it must reach
    timeout: 120 # seconds a run
    # columns: { ux: u, uy: v } # only where the names are not recognised

suites:
  ours:
    solvers: [mine]

# Without this line, "boltzmark verify" runs the built-in solvers too.
defaultSuite: ours
