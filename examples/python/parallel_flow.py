"""Parallel flow, du/dt = viscosity d2u/dy2 + acceleration(t), by central differences and Crank-Nicolson.

    python3 parallel_flow.py PROBLEM.json

It reads everything from the Problem, so it never learns which case it is in. It prints the profile.
"""

import json
import math
import sys


def modulation_at(force, time):
    if "modulation" not in force:
        return 1.0
    factors, place = force["modulation"]["factors"], time / force["modulation"]["step"]
    index = min(int(place), len(factors) - 2)
    return factors[index] + (place - index) * (factors[index + 1] - factors[index])


def solve_tridiagonal(diagonal, beside, right):
    diagonal, right = list(diagonal), list(right)
    for j in range(1, len(right)):
        ratio = beside / diagonal[j - 1]
        diagonal[j] -= ratio * beside
        right[j] -= ratio * right[j - 1]
    right[-1] /= diagonal[-1]
    for j in reversed(range(len(right) - 1)):
        right[j] = (right[j] - beside * right[j + 1]) / diagonal[j]
    return right


def solve(problem):
    sides, force, schedule = problem["boundaries"][1], problem["force"], problem["schedule"]
    if problem["grid"]["counts"][0] != 1 or any(side["kind"] != "wall" for side in sides):
        sys.exit("parallel_flow.py solves only flows between two walls that do not vary along them")
    low, high = (side["velocity"][0] for side in sides)
    u, rate = problem["initial"]["ux"], problem["physics"]["viscosity"] / problem["grid"]["spacing"] ** 2

    def slope(u, time):
        # A wall lies half-way between the last cell and its mirror image.
        padded = [2 * low - u[0], *u, 2 * high - u[-1]]
        push = force["acceleration"][0] * modulation_at(force, time)
        return [rate * (a - 2 * b + c) + push for a, b, c in zip(padded, u, padded[2:])]

    def correct(u, inertia, diffusion, time):
        """Adds the change that solves (inertia - diffusion D2) change = slope."""
        diagonal = [inertia + diffusion * (3 if j in (0, len(u) - 1) else 2) for j in range(len(u))]
        return [a + b for a, b in zip(u, solve_tridiagonal(diagonal, -diffusion, slope(u, time)))]

    if schedule["kind"] == "steady":
        return correct(u, 0, rate, 0)
    # A diffusion number of at most 1 keeps a sudden start from ringing.
    steps = max(math.ceil(schedule["endTime"] * rate), 8 * len(u))
    dt = schedule["endTime"] / steps
    for step in range(steps):
        u = correct(u, 1 / dt, rate / 2, (step + 0.5) * dt)
    return u


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        problem = json.load(file)
    print("# y ux")
    for y, speed in zip(problem["grid"]["y"], solve(problem)):
        print(y, speed)
