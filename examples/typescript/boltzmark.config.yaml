# boltzmark verify --solver my-collision
solvers:
  my-collision:
    module: ./regularised.ts
    options: { tau: 0.7 } # --solver my-collision:tau=0.9
    cases: [uniform-acceleration, shear-wave, drifting-taylor-green, poiseuille, couette-startup]
