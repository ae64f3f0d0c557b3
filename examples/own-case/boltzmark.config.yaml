# boltzmark verify --suite waves
cases:
  oblique-wave:
    module: ./oblique-wave.mjs
  shear-wave:
    tolerances:
      velocity.linf: { max: 1.0e-4, reason: a thousandth of the initial amplitude }

suites:
  waves:
    solvers: [bgk, "bgk:tau=0.6"]
    cases:
      - shear-wave
      - oblique-wave
      - { case: oblique-wave, parameters: { viscosity: 0.01 }, resolutions: [32, 64] }
