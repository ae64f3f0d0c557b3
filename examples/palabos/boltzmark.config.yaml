# ./build.sh && boltzmark verify --solver palabos
solvers:
  palabos:
    command: ["./driver", "{case}", "{n}", "{output}", "{params}"]
    output: result.dat
    cases: [drifting-taylor-green, poiseuille]
    order: 2
    timeout: 300
