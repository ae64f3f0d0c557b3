solvers:
  mine:
    command: ["./lbm", "{case}", "{n}", "{output}", "nu={viscosity}"]
    output: result.csv
    cases: [poiseuille, taylor-green]
    order: 2
    columns: { ux: u, uy: v }
    timeout: 60
  my-collision:
    module: ./my-collision.js
