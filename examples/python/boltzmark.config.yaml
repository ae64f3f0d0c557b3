# boltzmark verify --solver python-channel
solvers:
  python-channel:
    command: ["python3", "parallel_flow.py", "{problem}"]
    stdout: true
    output: profile.txt
    cases: [poiseuille, couette, couette-startup, womersley]
    order: 2
    timeout: 60
