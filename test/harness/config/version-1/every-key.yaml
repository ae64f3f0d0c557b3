version: 1
solvers:
  mine:
    summary: Our production code
    command: ["./lbm", "{n}", "{folder}", "{problem}", "{wall}", "{params}"]
    output: [velocity.vtk, pressure.vtk]
    stdout: false
    runIn: fresh
    env: { OMP_NUM_THREADS: 1 }
    columns: { ux: 3 }
    options: { wall: half-way }
    mach: 0.05
    precision: 1.0e-6
    keep: false
    suite: standard
    order: { bulk: 2, wall: 1 }
    timeout: 90
    parameters: { viscosity: 0.03 }
    resolutions: [20, 40]
    tolerances: { velocity.relL2: 0.01 }
    cases:
      - taylor-green
      - case: poiseuille
        parameters: { height: 2 }
        resolutions: [10, 30]
        tolerances:
          velocity.relL2.order: { min: 0.9, reason: the wall is of first order }
cases:
  couette:
    suite: standard
    parameters: { wallSpeed: 0.2 }
    resolutions: [4, 8]
suites:
  nightly:
    solvers: [mine, "bgk:tau=0.6"]
    cases: [taylor-green, { case: poiseuille, parameters: { viscosity: 0.1 }, resolutions: [8, 16] }]
defaultSuite: nightly
slurm:
  partition: short
  time: 00:30:00
  cpus: 4
  memory: 2G
  account: 1234
  launcher: [srun, -n, 4]
  options: [--exclusive]
  folder: jobs
