# cc -O2 -o lbm lbm.c -lm && boltzmark verify --solver c-lbm
solvers:
  c-lbm:
    command: ["./lbm", "{case}", "{n}", "{output}", "tau={tau}", "{params}"]
    output: result.csv
    options: { tau: 0.8 } # --solver c-lbm:tau=0.6
    cases: [uniform-acceleration, shear-wave, taylor-green, drifting-taylor-green, poiseuille, couette, couette-startup]
    order: 2
    timeout: 60
